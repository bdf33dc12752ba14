import {
  mockDocument,
  mockFetch,
  render,
  renderAndWait,
  screen,
  type MockDocumentResult,
} from 'furrow/dom';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

import { describeModal } from '../modal';

describe('with mockDocument', () => {
  let mock: MockDocumentResult;
  beforeAll(() => {
    mock = mockDocument();
  });
  afterAll(() => mock.restore());

  describeModal();

  it('finds rendered and hand-made elements by id, and portals into them', () => {
    const target = document.createElement('div');
    target.id = 'modal-root';
    document.body.append(target);
    render(<p id="text">{createPortal(<b>Far</b>, document.getElementById('modal-root')!)}</p>);
    expect(target.innerHTML).toBe('<b>Far</b>');
    expect(document.querySelector('#text')).toBeEmptyDOMElement();
    target.remove();
    expect(screen.queryByText('Far')).toBeNull();
  });

  it('is the global object as window, and is made once', () => {
    expect(window).toBe(globalThis);
    expect(document.defaultView).toBe(window);
    expect(mockDocument()).toBe(mock);
  });

  it('has animation frames that a wait covers, and leaves relative URLs to mockFetch', async () => {
    mockFetch('/name', 'Ada');
    function Late() {
      const [text, setText] = useState('');
      useEffect(
        () => void requestAnimationFrame(async () => setText(await (await fetch('/name')).text())),
        [],
      );
      return <p>{text}</p>;
    }
    expect((await renderAndWait(<Late />)).root).toHaveTextContent('Ada');
  });
});

describe('without it', () => {
  it('leaves no global, listener or node behind', () => {
    const names = Object.getOwnPropertyNames(globalThis);
    const listener = jest.fn();
    const first = mockDocument();
    document.addEventListener('ping', listener);
    document.body.append(document.createElement('hr'));
    first.restore();
    expect(Object.getOwnPropertyNames(globalThis)).toEqual(names);

    const second = mockDocument();
    first.restore();
    document.dispatchEvent(new Event('ping'));
    expect([listener.mock.calls.length, document.body.innerHTML]).toEqual([0, '']);
    second.restore();
  });

  it('adds a hint to the error of a component or a handler that needs a document', () => {
    const Title = () => <p>{document.title}</p>;
    const hint = 'Call `mockDocument()`';
    expect(() => render(<Title />)).toThrow(
      new RegExp('^document is not defined\n\n.*mockDocument.*jsdom'),
    );
    expect(() => render(<p onClick={() => window.scrollTo()} />).root.dispatch('onClick')).toThrow(
      hint,
    );
  });

  it('gives other advice for what it has no mock of, and none for a typing mistake', () => {
    const using = (name: string) => () => {
      const Broken = () => {
        throw new ReferenceError(`${name} is not defined`);
      };
      render(<Broken />);
    };
    expect(using('ResizeObserver')).toThrow('Put a mock of it on `globalThis`');
    expect(using('handleEvent')).toThrow(/^handleEvent is not defined$/);
  });
});

it('shows a diff where a stand-in is not what a test expected', () => {
  const { root } = render(<input autoFocus />);
  expect(() => expect(root.domNode).toEqual(root)).toThrow(/deep equality/);
  const { domNode } = render(
    <form>
      Text
      <select />
    </form>,
  ).root;
  for (const node of [domNode, domNode!.ownerDocument, ...Array.from(domNode!.childNodes)]) {
    expect(() => expect(node).toBe(root)).toThrow(/Object\.is equality/);
  }
});
