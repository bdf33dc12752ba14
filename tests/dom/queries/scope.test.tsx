import { configure, isInaccessible, render, resetToDefaults, screen, within } from 'furrow/dom';
import { Activity, createRef, Suspense, use } from 'react';

import { since } from '../../conformance/react/fixtures';
import { itWhere } from '../../pages';

afterEach(resetToDefaults);

test('an element is not within itself, except for its own text', () => {
  render(
    <fieldset data-testid="box" aria-label="Outer">
      Note
      <fieldset data-testid="box" aria-label="Inner" />
    </fieldset>,
  );
  const outer = screen.getByRole('group', { name: 'Outer' });
  const inner = screen.getByRole('group', { name: 'Inner' });
  expect(within(outer).getByRole('group')).toBe(inner);
  expect(within(outer).getByTestId('box')).toBe(inner);
  expect(within(outer).getByLabelText(/er$/)).toBe(inner);
  expect(within(outer).getByText('Note')).toBe(outer);
});

test('a label outside the scope, even in another root, names what is inside', () => {
  render(<label htmlFor="crop">Crop</label>);
  const { getByLabelText, getByRole } = render(<input id="crop" />);
  expect(getByLabelText('Crop')).toBe(getByRole('textbox', { name: 'Crop' }));
});

test('bare text belongs to the container', () => {
  const { container } = render(<>Hello</>);
  expect(screen.getByText('Hello')).toBe(container);
});

test('a function gets the text and the element', () => {
  const { root } = render(
    <div>
      <b>Oat</b>
      <i>Oat</i>
    </div>,
  );
  const found = screen.getByText((text, element) => text === 'Oat' && element.type === 'i');
  expect(found).toBe(root.findOne('i'));
});

test('labels, ids and names are read afresh after each commit', () => {
  const Field = ({ id, text }: { id: string; text: string }) => (
    <>
      <label htmlFor="a">{text}</label>
      <input id={id} />
    </>
  );
  const { rerender } = render(<Field id="a" text="Oat" />);
  const input = screen.getByRole('textbox', { name: 'Oat' });
  rerender(<Field id="a" text="Rye" />);
  expect(screen.getByRole('textbox', { name: 'Rye' })).toBe(input);
  rerender(<Field id="b" text="Rye" />);
  expect(screen.queryByLabelText('Rye')).toBeNull();
});

test('queries see what a script has set', () => {
  const ref = createRef<HTMLInputElement>();
  render(<input ref={ref} />);
  const input = screen.getByRole('textbox');
  ref.current!.value = 'Oat';
  ref.current!.setAttribute('role', 'combobox');
  expect(screen.getByDisplayValue('Oat')).toBe(input);
  expect(screen.getByRole('combobox')).toBe(input);

  // A modal does this to all that lies behind it.
  ref.current!.parentElement!.setAttribute('aria-hidden', 'true');
  expect(screen.queryByRole('combobox')).toBeNull();
  expect(isInaccessible(input)).toBe(true);
});

itWhere(since('19.2'), 'older Reacts have no Activity')(
  'what Activity or Suspense hides has no role, and adds nothing to a name',
  () => {
    const never = new Promise<string>(() => {});
    const Count = ({ isReady }: { isReady: boolean }) => (isReady ? '7' : use(never));
    const Page = ({ isReady }: { isReady: boolean }) => (
      <>
        <Activity mode={isReady ? 'visible' : 'hidden'}>
          <hr />
        </Activity>
        <button>
          Rows{' '}
          <Suspense fallback="…">
            <Count isReady={isReady} />
          </Suspense>
        </button>
      </>
    );
    const { rerender } = render(<Page isReady />);
    const rule = screen.getByRole('separator');
    expect(isInaccessible(rule)).toBe(false);

    rerender(<Page isReady={false} />);
    expect(screen.queryByRole('separator')).toBeNull();
    expect(screen.getByRole('separator', { hidden: true })).toBe(rule);
    expect(screen.getByRole('button', { name: 'Rows …' })).toBe(screen.getByText('Rows …'));
  },
);

test('an unmounted element is inaccessible', () => {
  const { unmount } = render(<hr />);
  const rule = screen.getByRole('separator');
  unmount();
  expect(isInaccessible(rule)).toBe(true);
});

test('the test ID attribute can be configured', () => {
  configure({ testIdAttribute: 'data-qaId' });
  render(<hr data-qaId="rule" data-testid="other" />);
  expect(screen.getByTestId('rule')).toBe(screen.getByRole('separator'));
  expect(screen.queryByTestId('other')).toBeNull();
});

test('a composed accent matches a decomposed one, in a name as in text', () => {
  render(<button>{'Cafe\u0301'}</button>);
  expect(screen.getByRole('button', { name: 'Caf\u00E9' })).toBe(screen.getByText('Caf\u00E9'));
});
