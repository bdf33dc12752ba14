/** A script, a browser extension or a translator changes nodes that React thinks are its own. */
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';

import { compare } from '../compare';
import { fireEvent, render } from '../driver';
import { note } from '../outcome';
import { $, Boundary, click } from '../parts';

const meddle = (before: ReactElement, script: () => unknown, after: ReactElement) => () => {
  const { rerender } = render(before);
  script();
  rerender(after);
};

const list = (...ids: string[]) => (
  <ul>
    {ids.map((id) => (
      <li key={id} id={id} />
    ))}
  </ul>
);
const remove = (selector: string) => () => $(selector).remove();
const greeting = (isShown: boolean) => (
  <p>
    {isShown && 'Hello'}
    <b />
  </p>
);

function translate(): void {
  const font = Object.assign(document.createElement('font'), { textContent: 'Hola' });
  $('p').firstChild!.replaceWith(font);
}

compare({
  'removing a node that is gone': meddle(list('a', 'b'), remove('#a'), list('b')),
  'inserting before a node that is gone': meddle(list('b'), remove('#b'), list('a', 'b')),
  'reordering around a node that is gone': meddle(
    list('a', 'b', 'c'),
    remove('#c'),
    list('b', 'a', 'c'),
  ),
  'removing a node that was moved away': meddle(
    list('a', 'b'),
    () => document.body.append($('#a')),
    list('b'),
  ),
  'inserting before a node that was wrapped': meddle(
    list('b'),
    () => $('ul').appendChild(document.createElement('div')).append($('#b')),
    list('a', 'b'),
  ),
  'removing text that was translated': meddle(greeting(true), translate, greeting(false)),
  'updating text that was translated': meddle(
    greeting(true),
    translate,
    <p>
      {'Bye'}
      <b />
    </p>,
  ),
  'removing a child after innerHTML was set': meddle(
    list('a'),
    () => ($('ul').innerHTML = ''),
    list(),
  ),
  'removing text that normalize() joined': meddle(
    <p>
      {'a'}
      {'b'}
    </p>,
    () => $('p').normalize(),
    <p>
      {'a'}
      {null}
    </p>,
  ),
  'replacing a top node that is gone': meddle(<h1 />, remove('h1'), <h2 />),
  'inserting before a top node that is gone': meddle(
    <>
      {null}
      <hr />
    </>,
    remove('hr'),
    <>
      <br />
      <hr />
    </>,
  ),
  'removing a node that is gone, in a boundary': meddle(
    <Boundary>{list('a')}</Boundary>,
    remove('#a'),
    <Boundary>{list()}</Boundary>,
  ),
  'unmounting after the container was emptied': () => render(<main />).container.replaceChildren(),
  'closing a portal after the body was cleared': () => {
    const { rerender } = render(<div>{createPortal(<dialog />, document.body)}</div>);
    document.body.innerHTML = '';
    rerender(<div />);
  },
  'updating a node that is gone': meddle(
    <p>
      <b>1</b>
    </p>,
    remove('b'),
    <p>
      <b>2</b>
    </p>,
  ),
  'a click on a node that React removed': () => {
    const { rerender } = render(<button onClick={() => note('clicked')} />);
    const button = $('button');
    rerender(<p />);
    note(fireEvent.click(button), button.isConnected);
  },
  'a click on a node that was moved out of the root': () => {
    render(
      <div>
        <button onClick={() => note('clicked')} />
      </div>,
    );
    document.body.append($('button'));
    click();
  },
  'sound: removing the parent of a node that is gone': meddle(list('a'), remove('#a'), <p />),
  'sound: appending after a foreign node': meddle(
    list('a'),
    () => $('ul').append('foreign'),
    list('a', 'b'),
  ),
});
