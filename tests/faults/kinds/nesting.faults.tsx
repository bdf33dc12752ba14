import { createPortal } from 'react-dom';

import { compare } from '../compare';
import { show } from '../parts';

const Card = () => <section>Card</section>;

compare({
  'a div in a paragraph': () =>
    show(
      <p>
        <div />
      </p>,
    ),
  'a paragraph deep in a paragraph': () =>
    show(
      <p>
        <em>
          <p>Inner</p>
        </em>
      </p>,
    ),
  'a component that brings a block into a paragraph': () =>
    show(
      <p>
        <Card />
      </p>,
    ),
  'a list that an update puts in a paragraph': () =>
    show(
      <p>None</p>,
      <p>
        <ul />
      </p>,
    ),
  'a button in a button': () =>
    show(
      <button>
        Row <button>Delete</button>
      </button>,
    ),
  'a link in a link': () =>
    show(
      <a href="/post">
        <a href="/author">Author</a>
      </a>,
    ),
  'a form in a form': () =>
    show(
      <form>
        <div>
          <form />
        </div>
      </form>,
    ),
  'a heading in a heading': () =>
    show(
      <h1>
        <h2>Sub</h2>
      </h1>,
    ),
  'an item in an item': () =>
    show(
      <ul>
        <li>
          <li>Inner</li>
        </li>
      </ul>,
    ),
  'a row with no table body': () =>
    show(
      <table>
        <tr />
      </table>,
    ),
  'a cell outside a table': () =>
    show(
      <div>
        <td>1</td>
      </div>,
    ),
  'a zero that leaks into a table body': () =>
    show(
      <table>
        <tbody>{[].length && <tr />}</tbody>
      </table>,
    ),
  'a space between cells': () =>
    show(
      <table>
        <tbody>
          <tr>
            <td /> <td />
          </tr>
        </tbody>
      </table>,
    ),
  'a span in an option': () =>
    show(
      <select>
        <option value="a">
          <span>A</span>
        </option>
      </select>,
    ),
  'a caption in a div': () =>
    show(
      <div>
        <caption>Totals</caption>
      </div>,
    ),
  'children in a void element': () => show(<input>Name</input>),
  'children that an update gives to an image': () => show(<img alt="" />, <img alt="">Logo</img>),
  'children beside inner HTML': () => show(<div dangerouslySetInnerHTML={{ __html: 'a' }}>b</div>),
  'an SVG shape outside an svg': () =>
    show(
      <div>
        <circle r={1} />
      </div>,
    ),
  'sound: a portal out of a paragraph': () => show(<p>{createPortal(<aside />, document.body)}</p>),
  'sound: HTML in a foreign object': () =>
    show(
      <svg>
        <foreignObject>
          <p>Hi</p>
        </foreignObject>
      </svg>,
    ),
});
