import { fireEvent, mockDocument, render, screen, userEvent } from 'furrow/dom';
import { createRef, Fragment, useState } from 'react';

import { since } from './react/fixtures';

function Order({ onSend }: { onSend: (values: object) => void }) {
  const [code, setCode] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSend(Object.fromEntries(new FormData(event.currentTarget)));
      }}
    >
      <input
        aria-label="Code"
        name="code"
        autoFocus
        required
        value={code}
        onChange={(event) => setCode(event.target.value.toUpperCase())}
      />
      <input type="radio" aria-label="Post" name="by" value="post" defaultChecked />
      <input type="radio" aria-label="Hand" name="by" value="hand" />
      <select aria-label="Size" name="size" defaultValue="m">
        <option>s</option>
        <option>m</option>
      </select>
      <button>Send</button>
    </form>
  );
}

test.each([false, true])('a user fills in a form and sends it (strict: %s)', async (strict) => {
  const onSend = jest.fn();
  render(<Order onSend={onSend} />, { strict });
  expect(screen.getByLabelText('Code')).toHaveFocus();

  await userEvent.keyboard('{Enter}ab{Tab}{ArrowDown}');
  await userEvent.selectOptions(screen.getByRole('combobox'), 's');
  await userEvent.click(screen.getByRole('button', { name: 'Send' }));

  expect(onSend.mock.calls).toEqual([[{ code: 'AB', by: 'hand', size: 's' }]]);
});

test('a controlled input returns to its prop', () => {
  const { root } = render(<input value="a" onChange={() => {}} />);
  fireEvent.change(root, { target: { value: 'b' } });
  expect(root).toHaveValue('a');
});

if (since('19.3')) {
  describe("a fragment's ref", () => {
    mockDocument();

    function mount() {
      const ref = createRef<any>();
      const Group = ({ names }: { names: string[] }) => (
        <div>
          <button>before</button>
          <Fragment {...{ ref }}>
            {names.map((name) => (
              <p key={name} id={name}>
                <button>{name}</button>
              </p>
            ))}
          </Fragment>
          <button>after</button>
        </div>
      );
      return { ...render(<Group names={['a', 'b']} />), fragment: ref.current };
    }

    it('moves the focus among its descendants', () => {
      const { fragment } = mount();
      fragment.focus();
      expect(screen.getByText('a')).toHaveFocus();
      fragment.focusLast();
      expect(screen.getByText('b')).toHaveFocus();
      fragment.blur();
      expect(document.body).toHaveFocus();

      screen.getByText('after').focus();
      fragment.blur();
      expect(screen.getByText('after')).toHaveFocus();
    });

    it('listens on the children that it has, and on those that come', () => {
      const { fragment, update } = mount();
      const heard: string[] = [];
      const listen = (event: Event) => heard.push((event.currentTarget as Element).id);
      fragment.addEventListener('click', listen);
      update({ names: ['b', 'c'] });

      for (const text of ['before', 'b', 'c']) fireEvent.click(screen.getByText(text));
      fragment.removeEventListener('click', listen);
      fireEvent.click(screen.getByText('c'));

      expect(heard).toEqual(['b', 'c']);
    });

    it('sends an event to its own listeners once, and on to its parent', () => {
      const { fragment, container } = mount();
      const heard: string[] = [];
      const before = container.innerHTML;
      fragment.addEventListener('ping', () => heard.push('fragment'));
      container.addEventListener('ping', () => heard.push('container'));

      fragment.dispatchEvent(new Event('ping', { bubbles: true }));

      expect(heard).toEqual(['fragment', 'container']);
      expect(container.innerHTML).toBe(before);
    });

    it('keeps an observer on its children', () => {
      const { fragment, update } = mount();
      const watched = new Set<string>();
      const observer = {
        observe: ({ id }: Element) => watched.add(id),
        unobserve: ({ id }: Element) => watched.delete(id),
      };
      fragment.observeUsing(observer);
      update({ names: ['b', 'c'] });
      expect([...watched]).toEqual(['b', 'c']);
      fragment.unobserveUsing(observer);
      expect([...watched]).toEqual([]);
    });

    it('knows its place in the document', () => {
      const { fragment } = mount();
      const positions = ['before', 'b', 'after'].map((text) =>
        fragment.compareDocumentPosition(screen.getByText(text).domNode),
      );
      expect(positions).toEqual([2, 16, 4]);
      expect(fragment.getRootNode()).toBe(document);
    });
  });
}
