import type { ReactElement } from 'react';

import { each, type Case, type Matcher } from './driver';

/** Whether the elements `a`, `b` and so on have these roles. */
function roles(ui: ReactElement, ...asked: (string | [string, Record<string, unknown>])[]): Case {
  return {
    ui: () => ui,
    ask: (driver) =>
      each([...asked.entries()], ([index, role]) =>
        driver.hasRole(
          'abcd'.charAt(index),
          ...((typeof role === 'string' ? [role] : role) as [string]),
        ),
      ),
  };
}

function passes(ui: ReactElement, matcher: Matcher): Case {
  return { ui: () => ui, ask: (driver) => driver.passes('a', matcher) };
}

function styled(...asked: [string, number | string][]): Case {
  return {
    ui: () => <p id="a" style={{ color: 'red', width: 10 }} />,
    ask: (driver) => each(asked, ([name, value]) => driver.hasStyle('a', name, value)),
  };
}

function mixed(box: HTMLInputElement | null) {
  if (box) box.indeterminate = true;
}

export const queryCases: Record<string, Case> = {
  '`header`, `footer` or an unnamed `aside` inside a section': roles(
    <section>
      <header id="a">a</header>
      <footer id="b">b</footer>
      <aside id="c">c</aside>
    </section>,
    'banner',
    'contentinfo',
    'complementary',
  ),
  '`td` in a `grid`': roles(
    <table role="grid">
      <tbody>
        <tr>
          <td id="a">a</td>
        </tr>
      </tbody>
    </table>,
    'gridcell',
  ),
  '`th` beside data cells': roles(
    <table>
      <tbody>
        <tr>
          <th id="a">a</th>
          <td>b</td>
        </tr>
      </tbody>
    </table>,
    'rowheader',
  ),
  'Rows, cells and items of a table or list with `role="none"`': roles(
    <>
      <table role="none">
        <tbody>
          <tr id="a">
            <td id="b">b</td>
          </tr>
        </tbody>
      </table>
      <ul role="none">
        <li id="c">c</li>
      </ul>
    </>,
    'row',
    'cell',
    'listitem',
  ),
  '`role="presentation"` on what takes the focus': roles(
    <button id="a" role="presentation" />,
    'button',
  ),
  '`alt=""` with `aria-label`': roles(<img id="a" alt="" aria-label="Logo" />, 'img'),
  '`role="none"`': roles(<p id="a" role="none" />, 'presentation'),
  '`role="unknown note"`': roles(
    <p id="a" role="unknown note">
      a
    </p>,
    'note',
  ),
  '`<search>`': roles(
    <div dangerouslySetInnerHTML={{ __html: '<search id="a">a</search>' }} />,
    'search',
  ),
  '`<a href="">`': roles(
    <a id="a" href="">
      a
    </a>,
    'link',
  ),
  '`<section title>`': roles(
    <section id="a" title="News">
      a
    </section>,
    'region',
  ),
  '`<select size={1}>`': roles(<select id="a" size={1} />, 'combobox'),
  '`visibility: collapse`': roles(<button id="a" style={{ visibility: 'collapse' }} />, 'button'),
  'The name of `<b>S</b>ave`': roles(
    <button id="a">
      <b>S</b>ave
    </button>,
    ['button', { name: 'Save' }],
  ),

  "`'mixed'` for `checked` or `pressed`": roles(
    <>
      <input id="a" type="checkbox" ref={mixed} />
      <button id="b" aria-pressed="mixed" />
    </>,
    ['checkbox', { checked: 'mixed' }],
    ['button', { pressed: 'mixed' }],
  ),
  'The `value` option': roles(<input id="a" type="range" defaultValue={7} />, [
    'slider',
    { value: { now: 7 } },
  ]),
  'The `expanded` option': roles(
    <details id="a" open>
      <summary id="b" role="button">
        b
      </summary>
    </details>,
    ['group', { expanded: true }],
    ['button', { expanded: true }],
  ),
  'The `level` option': roles(
    <ul role="tree">
      <li id="a" role="treeitem" aria-level={3}>
        a
      </li>
    </ul>,
    ['treeitem', { level: 3 }],
  ),
  'The level of a bare `role="heading"`': roles(
    <p id="a" role="heading">
      a
    </p>,
    ['heading', { level: 2 }],
  ),
  '`getByText` for `a<br />b`': {
    ui: () => (
      <p id="a">
        a<br />b
      </p>
    ),
    ask: (driver) => driver.hasText('a', 'a b'),
  },
  'A `<label>` around one control, with `htmlFor` for another': {
    ui: () => (
      <>
        <label htmlFor="b">
          Name
          <input id="a" />
        </label>
        <input id="b" />
      </>
    ),
    ask: (driver) => each(['a', 'b'], (id) => driver.hasLabel(id, 'Name')),
  },

  '`toBeVisible` for a closed `details` itself': passes(
    <details id="a">
      <summary>a</summary>
    </details>,
    'toBeVisible',
  ),
  '`toBeVisible` for `visibility: visible` inside `hidden`': passes(
    <p style={{ visibility: 'hidden' }}>
      <b id="a" style={{ visibility: 'visible' }}>
        a
      </b>
    </p>,
    'toBeVisible',
  ),
  '`toBeDisabled` for a control inside a disabled button': passes(
    <button disabled>
      <input id="a" />
    </button>,
    'toBeDisabled',
  ),
  '`toBeChecked` for a box that is also indeterminate': passes(
    <input id="a" type="checkbox" defaultChecked ref={mixed} />,
    'toBeChecked',
  ),
  '`toHaveStyle` with a value that is not CSS': styled(['height', 'tall']),
  '`toHaveStyle` with a number': styled(['width', 10], ['height', 11]),
  '`toHaveStyle` with a hex, `rgb()` or named colour': styled(
    ['color', '#f00'],
    ['color', 'rgb(255,0,0)'],
    ['color', 'red'],
  ),
  '`toHaveFormValues` for a lone radio button that is not checked': {
    ui: () => (
      <form id="a">
        <input type="radio" name="size" value="s" />
      </form>
    ),
    ask: (driver) => driver.formValue('a', 'size', 's'),
  },
  '`toBeRequired` with `aria-required`': passes(
    <p id="a" role="treegrid" tabIndex={0} aria-required />,
    'toBeRequired',
  ),
  '`toBeInvalid` with `aria-invalid=""`': passes(
    <input id="a" aria-invalid={'' as 'true'} />,
    'toBeInvalid',
  ),
};
