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
  'filter on child nodes': using(<ul />, (node) =>
    (node.childNodes as never as []).filter(Boolean),
  ),
  'map on selected options': using<HTMLSelectElement>(<select multiple />, (node) =>
    (node.selectedOptions as never as []).map(String),
  ),
  'includes on a class list': using(<p />, (node) => (node.classList as any).includes('a')),
  'a selector with a bare path': using(<p />, (node) => node.closest('[href=/home]')),
  'a caret in a number input': using(<input type="number" />, (node) => (node.selectionStart = 0)),
  'a step in a text input': using(<input />, (node) => node.stepUp()),
  'an array for files': using(<input type="file" />, (node) => (node.files = wrong([]))),
  'a negative maxLength': using(<input />, (node) => (node.maxLength = -1)),
  'a progress of 0 out of 0': using<HTMLProgressElement>(
    <progress />,
    (node) => (node.value = NaN),
  ),
  'a volume in percent': using<HTMLAudioElement>(<audio />, (node) => (node.volume = 50)),
  'an attribute without a value': using(<p />, (node) => (node as any).setAttribute('hidden')),
  'insertBefore without a sibling': using(<p />, (node) => (node as any).insertBefore(new Text())),
  'a string for a listener': using(<p />, (node) => node.addEventListener('click', wrong('go()'))),
  'a range past the end of a text': using(<p>a</p>, (node) =>
    document.createRange().setStart(node.firstChild!, 2),
  ),
  'a stored item without a value': using(<p />, () => (localStorage as any).setItem('key')),
  'form data of a div': using<HTMLFormElement>(<div />, (node) => [...new FormData(node)]),
});
