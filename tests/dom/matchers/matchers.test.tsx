import { render, screen } from 'furrow/dom';
import { createRef, type CSSProperties } from 'react';

test('selected, expanded and busy', () => {
  render(
    <>
      <select defaultValue="Rye">
        <option>Oat</option>
        <option>Rye</option>
      </select>
      <p role="tab" aria-selected aria-expanded={false} aria-busy />
      <details open>
        <summary>More</summary>
      </details>
    </>,
  );
  expect(screen.getByText('Rye')).toBeSelected();
  expect(screen.getByText('Oat')).not.toBeSelected();
  expect(screen.getByText('Oat')).not.toBeBusy();
  expect(screen.getByText('Oat')).not.toBeCollapsed();
  expect(screen.getByText('More')).toBeExpanded();

  const tab = screen.getByRole('tab');
  expect(tab).toBeSelected();
  expect(tab).toBeCollapsed();
  expect(tab).toBeBusy();
  expect(tab).toHaveAccessibilityState({ selected: true, expanded: false, disabled: false });
});

test.each([
  [<input type="range" min={2} defaultValue={5} />, { min: 2, max: 100, now: 5 }],
  [<input type="number" max={9} />, { min: undefined, max: 9, now: undefined }],
  [<progress value={3} />, { min: 0, max: 1, now: 1 }],
  [<progress />, { now: undefined }],
  [<meter min={2} max={4} />, { min: 2, max: 4, now: 2 }],
  [<p role="slider" aria-valuenow={0} aria-valuetext="Off" />, { now: 0, text: 'Off' }],
])('the accessibility value comes from HTML or from ARIA (%#)', (markup, range) => {
  const { root } = render(markup);
  expect(root).toHaveAccessibilityValue(range as object);
  expect(root).not.toHaveAccessibilityValue({ now: 77 });
});

test('matchers take a ref, and see what a script has done to it', () => {
  const ref = createRef<HTMLInputElement>();
  render(<input ref={ref} type="checkbox" />);
  const box = ref.current!;
  expect(box).not.toHaveFocus();
  box.checked = true;
  box.focus();
  box.classList.add('on');
  box.style.opacity = '0';
  box.setCustomValidity('No');
  expect(box).toBeChecked();
  expect(box).toHaveFocus();
  expect(box).toHaveClass('on');
  expect(box).not.toBeVisible();
  expect(box).toBeInvalid();

  box.indeterminate = true;
  expect(box).toBePartiallyChecked();
  expect(screen.getByRole('checkbox', { checked: 'mixed' })).not.toBeChecked();
});

test.each([
  [
    <details>
      <p>Note</p>
    </details>,
    'hidden by the lack of `open` on <details',
  ],
  [<dialog>Note</dialog>, 'hidden by the lack of `open` on <dialog'],
  [
    <div style={{ display: 'none' }}>
      <p>Note</p>
    </div>,
    'hidden by `display: none` on <div',
  ],
  [
    <div style={{ visibility: 'hidden' }}>
      <p>Note</p>
    </div>,
    '`visibility: hidden` on <div',
  ],
])('toBeVisible names what hides an element (%#)', (markup, reason) => {
  render(markup);
  expect(() => expect(screen.getByText('Note')).toBeVisible()).toThrow(reason);
});

test('a name keeps the spaces of inline elements, and adds none', () => {
  render(
    <button>
      <b>S</b>ave<span> the </span>draft
      <img alt="now" />
    </button>,
  );
  expect(screen.getByRole('button')).toHaveAccessibleName('Save the draft now');
});

describe('toHaveStyle', () => {
  test.each<[CSSProperties, object | string, boolean]>([
    [{ color: 'RebeccaPurple' }, { color: '#663399' }, true],
    [{ color: 'rgb(255 0 0 / 50%)' }, 'color: rgba(255,0,0,.5)', true],
    [{ color: '#ff000080' }, { color: 'red' }, false],
    [{ marginTop: 1, marginRight: 0, marginBottom: 1, marginLeft: 0 }, 'margin: 1px 0px', true],
    [{ margin: 1, marginLeft: 2 }, { margin: 1 }, false],
    [{ padding: 'calc(1px + 2px) 4px' }, { paddingLeft: 4 }, true],
    [{ border: 'red 1px solid' }, { borderTop: '1px solid #f00' }, true],
    [{ border: '1px solid red' }, { borderColor: 'blue' }, false],
    [{ backgroundImage: 'url(/Red.png)' }, { backgroundImage: 'url("/Red.png")' }, true],
    [{ backgroundImage: 'url(/Red.png)' }, { backgroundImage: 'url(/red.png)' }, false],
    [{ width: 'var(--Wide)' }, { width: 'var(--wide)' }, false],
    [{ fontSize: '2em', width: '2em' }, { fontSize: '2em', width: '2em' }, true],
    [{ width: '2em' }, { width: '3em' }, false],
    [{ fontWeight: 'bold' }, { fontWeight: 'bold' }, true],
    [{ fontWeight: 'bold' }, { fontWeight: 'normal' }, false],
    [{ margin: '1rem' }, { marginTop: '1rem' }, true],
    [{ transition: 'opacity 200ms' }, { transition: 'opacity 200ms' }, true],
    [{ borderWidth: 5 }, { borderWidth: 2 }, false],
    [{ top: 1 }, { left: '' }, true],
    [{ top: 1 }, { top: undefined }, false],
  ])('%j has %j: %s', (style, expected, holds) => {
    const { root } = render(<p style={style} />);
    (holds ? expect(root) : expect(root).not).toHaveStyle(expected);
  });

  test('takes no other value for one that is important', () => {
    const css = '#a { width: 2em !important }';
    const { root } = render(
      <p id="a">
        <style>{css}</style>
      </p>,
    );
    expect(root).not.toHaveStyle({ width: '3em' });
  });

  test.each([[{}], ['red'], [undefined]])('refuses %p, which holds no declaration', (style) => {
    const { root } = render(<p />);
    expect(() => expect(root).not.toHaveStyle(style as object)).toThrow('expects declarations');
  });
});

test("a fieldset's values are those of its own controls", () => {
  render(
    <form>
      <input name="outside" defaultValue="x" />
      <fieldset>
        <input type="hidden" name="wet" value="no" />
        <input type="checkbox" name="wet" value="yes" />
        <textarea name="__proto__" defaultValue="Note" />
      </fieldset>
    </form>,
  );
  expect(screen.getByRole('group')).toHaveFormValues({ wet: ['no'], ['__proto__']: 'Note' });
  expect(screen.getByRole('group')).not.toHaveFormValues({ outside: 'x' });
});
