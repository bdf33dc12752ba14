import * as library from '@testing-library/react';
import {
  cleanup,
  fireEvent,
  render,
  screen,
  userEvent,
  waitForElementToBeRemoved,
  within,
} from 'furrow/dom';
import { createRef, Suspense, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';

import {
  Broken,
  deferred,
  since,
  suspending,
  watchConsole,
} from '../../conformance/react/fixtures';
import { itUnderNode, itWhere } from '../../pages';
import { thrown } from '../../thrown';

const log = watchConsole();

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
}

describe('the document', () => {
  it('holds what is rendered, and refs and events get its nodes', () => {
    const [ref, onClick] = [createRef<HTMLDivElement>(), jest.fn()];
    const { root } = render(<div className="spinner" ref={ref} onClick={onClick} />);
    fireEvent.click(root);
    const node = document.querySelector('.spinner');
    expect(node).toBeInstanceOf(HTMLDivElement);
    expect([ref.current, root.domNode, onClick.mock.calls[0][0].target]).toEqual([
      node,
      node,
      node,
    ]);
  });

  it("has React DOM's own warnings", () => {
    render(<p>{<div />}</p>);
    expect(log.take()).toMatch(/cannot (be|appear as) a descendant of/);
  });

  it('follows a mock on a prototype, and has none of its own patched', () => {
    const members = () =>
      [Node, Element, HTMLElement, HTMLInputElement].map((each) =>
        Object.getOwnPropertyDescriptors(each.prototype),
      );
    const before = members();
    const { root } = render(<input />);
    expect(members()).toEqual(before);

    const spy = jest.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockReturnValue(7);
    expect(root.offsetHeight).toBe(7);
    spy.mockRestore();
  });

  const hasOpenState = Object.getOwnPropertySymbols(document).some(
    ({ description }) => description === 'impl',
  );
  itWhere(hasOpenState, 'happy-dom and jsdom 31 know a node by its class')(
    'takes an element for its node',
    () => {
      const { root } = render(<p style={{ top: 1 }} />);
      const node = root as unknown as HTMLElement;
      expect([
        getComputedStyle(node).top,
        document.body.contains(node),
        document.head.contains(node),
      ]).toEqual(['1px', true, false]);
    },
  );

  it('is left as the test found it, also after a crash', () => {
    document.body.innerHTML = '<aside></aside>';
    const environment = Object.getOwnPropertyDescriptor(globalThis, 'IS_REACT_ACT_ENVIRONMENT');
    render(<p>{createPortal(<b />, document.body)}</p>);
    expect(() => render(<Broken />)).toThrow('Broken');
    log.take();
    cleanup();
    expect(document.body.innerHTML).toBe('<aside></aside>');
    expect(Object.getOwnPropertyDescriptor(globalThis, 'IS_REACT_ACT_ENVIRONMENT')).toEqual(
      environment,
    );
    document.body.innerHTML = '';
  });
});

describe('what a script made', () => {
  function Toaster() {
    useEffect(() => {
      const holder = document.body.appendChild(document.createElement('div'));
      const root = createRoot(holder);
      root.render(
        <button role="alert" onClick={() => holder.remove()}>
          Saved
        </button>,
      );
      return () => holder.remove();
    }, []);
    return null;
  }

  it('is found in a root of its own, has no props, and takes events', async () => {
    render(<Toaster />);
    const toast = screen.getByRole('alert');
    expect(toast.props).toEqual({});
    expect(thrown(() => toast.dispatch('onClick')).message).toMatch(
      /<button role="alert" \/>: a script or another React root made it.*`fireEvent`/,
    );

    const removal = waitForElementToBeRemoved(toast);
    await userEvent.click(toast);
    await removal;
    expect(toast).not.toBeInTheDocument();
    expect(toast).not.toBeVisible();
  });

  it('is found in HTML that was set as a string', () => {
    const { root } = render(
      <div dangerouslySetInnerHTML={{ __html: '<!-- x --><a href="/">Pay</a>' }} />,
    );
    expect(within(root).getByRole('link')).toHaveAccessibleName('Pay');
    expect(within(root.domNode!).getByText('Pay')).toHaveAttribute('href', '/');
    expect(thrown(() => screen.getByText('Leave')).message).toContain('<a href="/">');
  });

  it('is typed into where the selection is, if it is editable', async () => {
    const { root } = render(
      <div contentEditable dangerouslySetInnerHTML={{ __html: '<p>ac</p><p><br></p>' }} />,
    );
    await userEvent.type(root, '{ArrowLeft}b');
    getSelection()!.collapse(root.domNode!.lastChild, 0);
    await userEvent.keyboard('dx{Backspace}');
    expect(root.innerHTML).toBe('<p>abc</p><p>d<br></p>');
  });
});

describe('style sheets', () => {
  const styled = (css: string) =>
    render(
      <>
        <style>{css}</style>
        <div className="off">
          <a href="/">Pay</a>
        </div>
      </>,
    );

  it.each(['display: none', 'visibility: hidden'])(
    'hide by `%s`, and the message says where',
    (rule) => {
      styled(`.off { ${rule} }`);
      expect(screen.queryByRole('link')).toBeNull();
      expect(() => expect(screen.getByText('Pay')).toBeVisible()).toThrow(
        `hidden by \`${rule}\` on <div className="off" />`,
      );
    },
  );

  it('count for toHaveStyle, in any spelling', () => {
    styled('.off { color: #f00; margin: 0 4px; flex: 1 }');
    const link = screen.getByRole('link');
    expect(link.parentElement).toHaveStyle({ color: 'red' });
    expect(link.parentElement).toHaveStyle({ marginLeft: 4, flex: 1 });
    expect(link.parentElement).not.toHaveStyle({ marginTop: 4 });
    expect(link.parentElement).not.toHaveStyle({ color: 'no colour' });
  });

  it('keep the pointer off', async () => {
    styled('.off { pointer-events: none }');
    await expect(userEvent.click(screen.getByRole('link'))).rejects.toThrow(
      '<div className="off" /> has `pointer-events: none`',
    );
  });

  it('are read from a mock of getComputedStyle that gives a plain object', () => {
    styled('a { display: inline }');
    const spy = jest
      .spyOn(window, 'getComputedStyle')
      .mockReturnValue({ display: 'none' } as never);
    try {
      expect(screen.queryByRole('link')).toBeNull();
    } finally {
      spy.mockRestore();
    }
  });

  it('are computed once for each node in a query', () => {
    styled('.off { color: red }');
    const spy = jest.spyOn(window, 'getComputedStyle');
    screen.queryAllByRole('link');
    const nodes = spy.mock.calls.map(([node]) => node);
    spy.mockRestore();
    expect(nodes).toHaveLength(new Set(nodes).size);
  });
});

describe('a portal', () => {
  it('into a node outside the document shows on screen', async () => {
    const { unmount } = render(<>{createPortal(<Counter />, document.createElement('div'))}</>);
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getByText('Count 1')).toBeInTheDocument();
    unmount();
    expect(screen.queryByRole('button')).toBeNull();
  });

  it('into a node outside the document takes the focus, and so the keys', async () => {
    const onBlur = jest.fn();
    const stray = createPortal(
      <input aria-label="Far" onBlur={onBlur} />,
      document.createElement('div'),
    );
    render(
      <>
        <input aria-label="Near" />
        {stray}
      </>,
    );
    const [near, far] = [screen.getByLabelText('Near'), screen.getByLabelText('Far')];
    await userEvent.click(near);
    await userEvent.type(far, 'ab');
    expect(far).toHaveFocus();
    await userEvent.type(near, 'c');
    expect([near.value, far.value, onBlur.mock.calls.length]).toEqual(['c', 'ab', 1]);
  });

  it('into a frame takes the focus, and so the keys', async () => {
    function Framed() {
      const [frame, setFrame] = useState<HTMLIFrameElement | null>(null);
      const body = frame?.contentDocument?.body;
      return <iframe ref={setFrame}>{body && createPortal(<input />, body)}</iframe>;
    }
    const input = render(<Framed />).root.findOne('input');
    await userEvent.type(input, 'ab');
    expect(input).toHaveFocus();
    expect(input).toHaveValue('ab');
  });

  it('is cleaned up after a test has emptied the body', () => {
    render(<>{createPortal(<Counter />, document.body)}</>);
    document.body.innerHTML = '';
    expect(cleanup).not.toThrow();
    expect(document.body.innerHTML).toBe('');
  });

  it('into a fragment does not show on screen', () => {
    const result = render(<>{createPortal(<Counter />, new DocumentFragment())}</>);
    expect([screen.queryByRole('button'), result.queryByRole('button')]).toEqual([null, null]);
  });
});

describe('beside React Testing Library', () => {
  afterEach(library.cleanup);

  it('each drives its own tree and the other', async () => {
    const { root } = render(<Counter />);
    const other = library.render(<Counter />).container.firstElementChild!;
    library.fireEvent.click(root.domNode!);
    await userEvent.click(other);
    library.fireEvent.click(other);
    expect([root.textContent, other.textContent]).toEqual(['Count 1', 'Count 2']);
  });

  it('its wait warns of no missing act', async () => {
    const { Content, resolve } = suspending();
    render(
      <Suspense fallback="Loading">
        <Content />
      </Suspense>,
    );
    setTimeout(() => resolve('Ready'), 5);
    expect((await library.screen.findByText('Ready')).isConnected).toBe(true);
  });
});

itUnderNode('`mockRef` needs Node')(
  "a root with mockRef renders on the stand-in page, and its refs get the mock's value",
  () => {
    const ref = createRef<HTMLInputElement>();
    render(<input ref={ref} />, { mockRef: () => 'mock' });
    expect([ref.current, document.body.innerHTML]).toEqual(['mock', '']);
    expect(screen.getByRole('textbox')).toBeInTheDocument();
  },
);

itUnderNode('a browser has no stand-in page')(
  'gives the same snapshot text as the stand-in page',
  () => {
    const { promise } = deferred();
    function Never(): never {
      throw promise;
    }
    const tree = (hides: boolean) => (
      <form style={{ color: '#f00', margin: 0 }} className="a">
        <label htmlFor="n">Name {1}</label>
        <input id="n" defaultValue="Ada" />
        <textarea defaultValue="Text" />
        <p dangerouslySetInnerHTML={{ __html: '<b>Raw</b>' }} />
        <i>{0}</i>
        <svg viewBox="0 0 1 1" />
        <Counter key="k" />
        <Suspense fallback="Loading">Shown{hides && <Never />}</Suspense>
      </form>
    );
    const [real, standIn] = [{}, { mockRef: () => undefined }].map((options) => {
      const result = render(tree(false), options);
      const fragment = result.asFragment();
      result.rerender(tree(true));
      const shapes = [result.toJSON(), result.toTree()];
      return [
        fragment,
        result.debug({ log: false }),
        JSON.stringify(shapes, (key, value) => (key.startsWith('_') ? undefined : value)),
      ];
    });
    expect(real).toEqual(standIn);
  },
);

itWhere(since('19'), 'React 18 hoists nothing')(
  'finds what React DOM puts in the head, or in place of the body',
  () => {
    const result = render(
      <html lang="de">
        <body>
          <title>Shop</title>
          <link rel="stylesheet" href="data:text/css," precedence="low" disabled />
          <Counter />
        </body>
      </html>,
    );
    log.take();
    expect([document.title, result.root.findOne('title').children]).toEqual(['Shop', ['Shop']]);
    expect(result.getByRole('button')).toBeVisible();
    result.unmount();
    expect(document.body).toBeInTheDocument();
  },
);

it("throws what a listener of the page's own throws", () => {
  const { root } = render(<button />);
  root.addEventListener('click', Broken);
  expect(() => fireEvent.click(root)).toThrow('Broken');
});
