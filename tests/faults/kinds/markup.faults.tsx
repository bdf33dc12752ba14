/** What a stored snapshot holds: which attributes there are, and in which order. */
import { compare } from '../compare';
import { note } from '../outcome';
import { $, change, show } from '../parts';

const ignore = () => {};

compare({
  'an attribute that an update adds': () => show(<a id="a" />, <a title="t" id="a" />),
  'an attribute that goes and comes back': () =>
    show(<a id="a" title="t" />, <a title="t" />, <a id="a" title="t" />),
  'props that only change places': () => show(<a id="a" title="t" />, <a title="t" id="a" />),
  'an attribute that begins undefined': () =>
    show(<button disabled={undefined} id="a" />, <button disabled id="a" />),
  "a script's attribute between two of React's": () => {
    show(<p id="a" ref={(node) => node?.setAttribute('lang', 'en')} />, <p id="a" title="t" />);
  },
  "an input's type, name and value": () =>
    show(<input value="a" name="n" type="text" id="i" onChange={ignore} />),
  "an input's attributes after an update": () =>
    show(
      <input name="n" type="text" value="a" id="i" readOnly />,
      <input name="n" type="text" value="b" id="i" readOnly required />,
    ),
  "a checkbox's attribute after an update": () =>
    show(
      <input type="checkbox" checked readOnly />,
      <input type="checkbox" checked={false} readOnly />,
    ),
  "an image's source, which is set last": () =>
    show(<img src="a.png" srcSet="b.png 2x" alt="" loading="lazy" />),
  'a style that an update empties': () => show(<p style={{ top: 1 }} id="a" />, <p id="a" />),
  'a style that an update adds to': () =>
    show(<p style={{ top: 1 }} />, <p style={{ left: 2, top: 1 }} />),
  'a textarea after typing': () => {
    show(<textarea defaultValue="first" />);
    change('second', 'textarea');
  },
  'props that leave no attribute': () => {
    show(
      <>
        <input autoFocus />
        <video muted />
        <select defaultValue="b">
          <option>a</option>
          <option>b</option>
        </select>
      </>,
    );
    note($<HTMLVideoElement>('video').muted);
  },
  'booleans of each kind': () =>
    show(<a hidden={false} draggable={false} aria-hidden={false} data-on={false} download />),
  'text that needs escaping': () => show(<p title={'"a" & <b>'}>{'<i> & \u00a0'}</p>),
  'a title and a meta tag, which move to the head': () => {
    show(
      <main>
        <title>Page</title>
        <meta name="a" content="b" />
      </main>,
    );
    note(document.head.innerHTML);
  },
});
