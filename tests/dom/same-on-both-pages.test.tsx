import { cleanup, fireEvent, render, screen, userEvent } from 'furrow/dom';
import { format, plugins } from 'pretty-format';
import { createElement, createRef, Suspense, useState, version } from 'react';

import { isBrowser, itBesides, itWhere } from '../pages';

const itOnReact19 = itWhere(
  !version.startsWith('18.'),
  'React 18 has no actions or shared sheets, and throws errors its own way',
);

function markup({ asFragment }: { asFragment: () => object }): string {
  return format(asFragment(), { plugins: [plugins.DOMElement], min: true });
}

describe('a spy on an element', () => {
  it('hears a call on the ref, and lets it through', () => {
    const ref = createRef<HTMLInputElement>();
    const { root } = render(<input ref={ref} />);
    const focus = jest.spyOn(root, 'focus');
    ref.current?.focus();
    expect(focus).toHaveBeenCalledTimes(1);
    expect(root).toHaveFocus();
  });

  it('gives the ref nodes, and the element elements', () => {
    const ref = createRef<HTMLParagraphElement>();
    const { root } = render(
      <p ref={ref}>
        <b />
      </p>,
    );
    const bold = root.findOne('b');
    jest.spyOn(root, 'querySelector');
    expect(ref.current?.querySelector('b')).toBe(bold.domNode);
    expect(root.querySelector('b')).toBe(bold);
  });

  it('lets a getter through, also once it is restored', () => {
    const ref = createRef<HTMLParagraphElement>();
    const { root } = render(<p id="a" ref={ref} />);
    const id = jest.spyOn(root, 'id', 'get');
    expect([ref.current?.id, root.id]).toEqual(['a', 'a']);
    id.mockRestore();
    expect([ref.current?.id, root.id]).toEqual(['a', 'a']);
  });
});

describe('an element', () => {
  it('takes a measure, which its ref then has', () => {
    const ref = createRef<HTMLParagraphElement>();
    const { root } = render(<p ref={ref} />);
    Object.assign(root, { scrollHeight: 400 });
    expect([root.scrollHeight, ref.current?.scrollHeight]).toEqual([400, 400]);
  });

  it('lists the controls of a form, and the options of a select', () => {
    const { root } = render(
      <form>
        <select>
          <option>a</option>
        </select>
      </form>,
    );
    expect([...root.elements]).toEqual([root.findOne('select')]);
    expect([...root.findOne('select').options]).toEqual([root.findOne('option')]);
  });

  it('has its tag as it was written, as by a mock that is a string', () => {
    const error = jest.spyOn(console, 'error').mockImplementation(() => {});
    const { root } = render(createElement('Icon'));
    error.mockRestore();
    expect([root.type, root.debug({ log: false })]).toEqual(['Icon', '<Icon />']);
  });
});

describe('a tree with a node in a prop', () => {
  it('can be given to JSON.stringify', () => {
    const Popper = (_: { anchor: unknown }) => null;
    const ref = createRef<HTMLDivElement>();
    function Menu() {
      const [anchor, setAnchor] = useState<unknown>(null);
      return (
        <div id="menu" ref={ref}>
          <i ref={setAnchor} />
          <Popper anchor={anchor} />
        </div>
      );
    }
    const result = render(<Menu />);
    expect(JSON.parse(JSON.stringify(result.toJSON())).props.id).toBe('menu');
    expect(JSON.parse(JSON.stringify(result.root.findOne(Popper))).type).toBe('Popper');
  });
});

describe('asFragment', () => {
  it('spells a style as it was written, after an update too', () => {
    const result = render(<p style={{ margin: 0, color: 'red' }} />);
    result.rerender(<p style={{ top: 1, color: '#00f' }} />);
    expect(markup(result)).toContain('<p style="top: 1px; color: #00f;" />');
  });

  it('and behind a fallback', () => {
    const never = new Promise(() => {});
    function Slow(): never {
      throw never;
    }
    const page = (isSlow: boolean) => (
      <Suspense fallback="Wait">
        <p style={{ color: '#00f' }} />
        {isSlow && <Slow />}
      </Suspense>
    );
    const result = render(page(false));
    result.rerender(page(true));
    expect(markup(result)).toContain('<p style="color: #00f; display: none;" />');
  });

  itOnReact19('has no attribute that React DOM made up', () => {
    const result = render(
      <form action={() => {}}>
        <button formAction={() => {}} />
        <style href="a" precedence="low" />
      </form>,
    );
    expect(markup(result)).toContain('<form><button /><style href="a" precedence="low" /></form>');
  });
});

itOnReact19(
  'a sheet with a precedence ends with its test, and comes back when it is rendered',
  () => {
    const link = (
      <a href="/" className="off">
        Pay
      </a>
    );
    const sheet = (
      <style href="off" precedence="low">
        {'.off { display: none }'}
      </style>
    );
    const counts = [true, false, true].map((isStyled) => {
      render(
        <>
          {isStyled && sheet}
          {link}
        </>,
      );
      const { length } = screen.queryAllByRole('link');
      cleanup();
      return length;
    });
    expect(counts).toEqual([0, 1, 0]);
  },
);

// `mockRef` needs Node.
if (!isBrowser)
  it.each([true, false])(
    'screen shows a root with mockRef beside one without (first: %s)',
    async (isFirst) => {
      for (const [name, isMocked] of [
        ['A', isFirst],
        ['B', !isFirst],
      ] as const) {
        render(
          <label>
            {name}
            <input />
            <button hidden />
          </label>,
          isMocked ? { mockRef: () => ({}) } : {},
        );
      }
      expect(screen.getAllByText(/^[AB]$/, { selector: 'label' })).toHaveLength(2);
      expect(screen.queryByRole('button')).toBeNull();
      for (const name of ['A', 'B']) {
        await userEvent.type(screen.getByRole('textbox', { name }), name);
        expect(screen.getByLabelText(name)).toHaveValue(name);
      }
    },
  );

itBesides('happy-dom', 'It leaves the place 0')('a mouse event has its place on the page', () => {
  const onClick = jest.fn();
  const { root } = render(<p onClick={(event) => onClick(event.pageX, event.pageY)} />);
  fireEvent.click(root, { clientX: 4, clientY: 5, pageY: 6 });
  expect(onClick).toHaveBeenCalledWith(4, 6);
});

itBesides('happy-dom', 'It takes any name')('classList refuses what is not one name', () => {
  const { classList } = render(<p className="a" />).root;
  expect(() => classList.add('b c')).toThrow(
    expect.objectContaining({ name: 'InvalidCharacterError' }),
  );
  expect(() => classList.remove('')).toThrow(expect.objectContaining({ name: 'SyntaxError' }));
  expect([...classList.entries()]).toEqual([[0, 'a']]);
});

it.each([
  ['replaced', (node: Element) => (node.textContent = 'Counting')],
  ['added to', (node: Element) => node.append(node.cloneNode())],
])('a new lone text takes the place of one that a script %s', (_, edit) => {
  const { container, rerender, root } = render(<p>{1}</p>);
  edit(root.domNode as Element);
  for (const count of [2, 3]) {
    rerender(<p>{count}</p>);
    expect(container.innerHTML).toBe(`<p>${count}</p>`);
  }
  rerender(
    <p>
      <b />
    </p>,
  );
  expect(container.innerHTML).toBe('<p><b></b></p>');
});

itOnReact19('a handler that throws null fails the test', () => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  const { root } = render(
    <button
      onClick={() => {
        throw null;
      }}
    />,
  );
  let isThrown = false;
  try {
    fireEvent.click(root);
  } catch {
    isThrown = true;
  }
  error.mockRestore();
  expect(isThrown).toBe(true);
});
