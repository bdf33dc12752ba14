import { createRef, forwardRef, useEffect, useRef, type ReactNode } from 'react';

import { compare } from '../compare';
import { note } from '../outcome';
import { fail, show, wrong } from '../parts';

/** Shows a component whose effect uses the first node that it rendered. */
const using =
  <Node = HTMLInputElement,>(children: ReactNode, run: (node: Node) => unknown) =>
  () => {
    function Widget() {
      const ref = useRef<HTMLDivElement>(null);
      useEffect(() => note(run(ref.current!.firstChild as Node)), []);
      return <div ref={ref}>{children}</div>;
    }
    show(<Widget />);
  };

const focusOf = (node: HTMLElement) => (node.focus(), document.activeElement?.tagName);

compare({
  'a ref that is read in the first render': () => {
    const Early = () => useRef<HTMLElement>(null).current!.id;
    show(<Early />);
  },
  'a string for a ref': () => show(<input ref={wrong('name')} />),
  'an object with no current, for a ref': () => show(<input ref={wrong({})} />),
  'a ref callback that throws': () => show(<input ref={() => fail('Ref')} />),
  'a ref callback that does not expect null': () =>
    show(<input ref={(node) => note(node!.tagName)} />, <p />),
  'a forwardRef that drops the ref': () => {
    const Field = forwardRef((props: object, _ref) => <input {...props} />);
    const ref = createRef();
    show(<Field ref={ref} />);
    note(ref.current);
  },
  'focus on a div': using(<div />, focusOf),
  'focus on a disabled input': using(<input disabled />, focusOf),
  'a method of another element': using(<div />, (node) => node.select()),
  'map on a node list': using(<ul />, (node) =>
    (node.querySelectorAll('li') as never as []).map(String),
  ),
  'forEach on children': using(<ul />, (node) => (node.children as never as []).forEach(String)),
  'map on files': using(<input type="file" />, (node) => (node.files as never as []).map(String)),
  'an id selector that begins with a digit': using(<p />, (node) => node.querySelector('#42')),
  'contains(window)': using(<p />, (node) => node.contains(wrong(window))),
  'a selection in an email input': using(<input type="email" />, (node) =>
    node.setSelectionRange(0, 1),
  ),
  'a class name with a space': using(<p />, (node) => node.classList.add('is open')),
  'an empty class name': using(<p />, (node) => node.classList.toggle('')),
  'a string for appendChild': using(<p />, (node) => node.appendChild(wrong('text'))),
  'a node put inside itself': using(<p />, (node) => node.append(node.parentNode!)),
  'a plain object for dispatchEvent': using(<p />, (node) =>
    node.dispatchEvent(wrong({ type: 'click' })),
  ),
  'a write to a measure': using(
    <p />,
    (node) => Object.assign(node, { offsetWidth: 10 }).offsetWidth,
  ),
  'the style of null': using(<p />, (node) => getComputedStyle(node.nextElementSibling!).color),
  'an observer with nothing to observe': using(<p />, (node) =>
    new MutationObserver(() => {}).observe(node, {}),
  ),
  'form data of a div': using<HTMLFormElement>(<div />, (node) => [...new FormData(node)]),
});
