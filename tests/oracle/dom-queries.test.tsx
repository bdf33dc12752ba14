/** @jest-environment jsdom */
import { roles } from 'aria-query';
import type { ReactNode } from 'react';

import { renderBoth, type Query } from './markup/both';

/** Each query comes with the places of the elements that it must find. The first element is 0. */
type Scenario = [title: string, markup: ReactNode, ...expectations: [Query, number[]][]];

const role = (name: string, options?: object): Query => ['Role', name, options];

// prettier-ignore
const SCENARIOS: Scenario[] = [
  ['a link needs an address', <><a>One</a><a href="/">Two</a></>, [role('link'), [1]]],
  ['an input has the role of its type',
    <><input /><input type="search" /><input type="range" /><input type="number" /><input type="password" /><input type="image" /><input list="x" /></>,
    [role('textbox'), [0]], [role('searchbox'), [1]], [role('slider'), [2]], [role('spinbutton'), [3]], [role('button'), [5]], [role('combobox'), [6]]],
  ['a select is a list once it takes several', <><select /><select multiple /></>, [role('combobox'), [0]], [role('listbox'), [1]]],
  ['a section and a form are landmarks once named',
    <><section /><section aria-label="News" /><form /><form aria-label="Login" /></>,
    [role('region'), [1]], [role('form'), [3]]],
  ['the landmarks of a page', <><header /><nav /><main /><aside /><footer /></>,
    [role('banner'), [0]], [role('navigation'), [1]], [role('main'), [2]], [role('complementary'), [3]], [role('contentinfo'), [4]]],
  ['an image with an empty alt is decoration', <><img alt="" /><img alt="Oat" /><img /></>, [role('img'), [1, 2]], [role('presentation'), [0]]],
  ['a table', <table><caption>Crops</caption><thead><tr><th>Name</th></tr></thead><tbody><tr><th scope="row">Oat</th><td>7</td></tr></tbody></table>,
    [role('table', { name: 'Crops' }), [0]], [role('rowgroup'), [2, 5]], [role('columnheader'), [4]], [role('rowheader'), [7]], [role('row', { name: 'Oat 7' }), [6]], [role('cell', { name: '7' }), [8]]],
  ['an explicit role wins, and later words are fallbacks', <><a href="/" role="switch checkbox" /><p role="sticker" /></>,
    [role('link'), []], [role('switch'), [0]], [role('checkbox'), []], [role('checkbox', { queryFallbacks: true }), [0]], [role('sticker'), [1]]],

  ['aria-labelledby comes before aria-label, a label and a title',
    <><i id="a">First</i><i id="b" hidden>name</i><label>Label<input aria-labelledby="a b" aria-label="Aria" title="Tip" /></label></>,
    [role('textbox', { name: 'First name' }), [3]], [role('textbox', { name: /Aria|Label|Tip/ }), []]],
  ['labels name a control', <><label htmlFor="x">Seed</label><label>rate <input id="x" /></label><label>Go<button>On</button></label></>,
    [role('textbox', { name: 'Seed rate' }), [2]], [role('button', { name: 'Go' }), [4]]],
  ['a legend, an alt, a value and a title name their elements',
    <><fieldset><legend>Soil</legend></fieldset><img alt="Oat" /><input type="submit" /><input type="button" value="Sow" /><button title="Close" /></>,
    [role('group', { name: 'Soil' }), [0]], [role('img', { name: 'Oat' }), [2]], [role('button', { name: /^(Submit|Sow|Close)$/ }), [3, 4, 5]]],
  ['content names a button, less what is hidden',
    <button><svg><title>Bin</title></svg><i aria-hidden>×</i>Delete<span> all</span><b hidden>!</b></button>,
    [role('button', { name: 'Bin Delete all' }), [0]]],
  ['adjoining elements may be read apart', <a href="/"><span>Inbox</span><span>3</span></a>, [role('link', { name: 'Inbox 3' }), [0]]],
  ['a line break parts the words of a name', <h1>Winter<br />wheat</h1>, [role('heading', { name: 'Winter wheat' }), [0]]],
  ['a name is matched whole, by pattern or by function', <><button>Save</button><button>Save all</button></>,
    [role('button', { name: 'Save' }), [0]], [role('button', { name: /save/i }), [0, 1]], [role('button', { name: (name: string) => name.endsWith('all') }), [1]]],
  ['a description', <><button aria-describedby="why">Go</button><button title="Soon">Go</button><p id="why">No seed</p></>,
    [role('button', { description: 'No seed' }), [0]], [role('button', { name: 'Go', description: /Soon/ }), [1]]],

  ['levels', <><h1 /><h2 /><h2 aria-level={4} /><p role="heading" aria-level={2} /></>, [role('heading', { level: 2 }), [1, 3]], [role('heading', { level: 4 }), [2]]],
  ['checked', <><input type="checkbox" defaultChecked /><input type="checkbox" /><p role="checkbox" aria-checked /><p role="checkbox" aria-checked="mixed" /></>,
    [role('checkbox', { checked: true }), [0, 2]], [role('checkbox', { checked: false }), [1]]],
  ['selected', <><select defaultValue="b"><option>a</option><option>b</option></select><p role="tab" aria-selected /><p role="tab" aria-selected={false} /><p role="tab" /></>,
    [role('option', { selected: true }), [2]], [role('option', { selected: false }), [1]], [role('tab', { selected: true }), [3]], [role('tab', { selected: false }), [4]]],
  ['pressed, expanded and busy', <><button aria-pressed /><button aria-pressed={false} aria-expanded /><button aria-expanded={false} aria-busy /></>,
    [role('button', { pressed: true }), [0]], [role('button', { pressed: false }), [1]], [role('button', { expanded: false }), [2]], [role('button', { busy: false }), [0, 1]]],
  ['current', <><a href="/" aria-current="page" /><a href="/" aria-current /><a href="/" /></>,
    [role('link', { current: 'page' }), [0]], [role('link', { current: true }), [1]], [role('link', { current: false }), [2]]],
  ['value', <><p role="slider" aria-valuemin={0} aria-valuemax={9} aria-valuenow={0} aria-valuetext="low" /><p role="slider" aria-valuemax={9} aria-valuenow={5} /></>,
    [role('slider', { value: { now: 0 } }), [0]], [role('slider', { value: { max: 9 } }), [0, 1]], [role('slider', { value: { min: 0, text: /low/ } }), [0]]],

  ['only role queries skip what is hidden',
    <><p hidden><hr title="x" /></p><p aria-hidden><hr title="x" /></p><p style={{ display: 'none' }}><hr title="x" /></p><p style={{ visibility: 'hidden' }}><hr title="x" /></p></>,
    [role('separator'), []], [role('separator', { hidden: true }), [1, 3, 5, 7]], [['Title', 'x'], [1, 3, 5, 7]]],
  ['a child can undo visibility, and nothing else',
    <><div style={{ visibility: 'hidden' }}><hr style={{ visibility: 'visible' }} /></div><div aria-hidden><hr aria-hidden={false} /></div><hr style={{ opacity: 0 }} /></>,
    [role('separator'), [1, 4]]],
  ['a dialog is hidden until it is open', <><dialog /><dialog open /></>, [role('dialog'), [1]]],

  ['labels, in each way', <><label htmlFor="a">Crop</label><input id="a" /><label>Crop<select><option>Oat</option></select></label><p aria-label="Crop" /><b id="b">Crop</b><p aria-labelledby="b" /></>,
    [['LabelText', 'Crop'], [1, 3, 5, 7]], [['LabelText', 'Crop', { selector: 'select' }], [3]]],
  ['several labels, each and together', <><b id="a">One</b><b id="b">two</b><b id="c">three</b><input aria-labelledby="a b c" /></>,
    [['LabelText', 'two'], [3]], [['LabelText', 'One two three'], [3]], [['LabelText', 'One three'], [3]], [['LabelText', 'three One'], []]],
  ['a label cannot label just anything', <><label htmlFor="a">Crop</label><div id="a" /></>, [['LabelText', 'Crop'], []]],
  ["text is an element's own", <p>Sow {7} <b>rows</b> now</p>, [['Text', 'Sow 7 now'], [0]], [['Text', 'rows'], [1]], [['Text', 'Sow 7 rows now'], []]],
  ['text with numbers, odd spaces and emoji', <><p>{0}</p><p>{' 5\u00A0kg\n of 🌾 '}</p></>,
    [['Text', 0], [0]], [['Text', '5 kg of 🌾'], [1]], [['Text', 'KG OF', { exact: false }], [1]], [['Text', '5 kg of 🌾', { trim: false }], []]],
  ['the text of buttons and text areas', <><input type="submit" value="Go" /><input defaultValue="Go" /><textarea defaultValue="Go" /></>, [['Text', 'Go'], [0, 2]]],
  ['selector and ignore', <><style>{'p{}'}</style><p>{'p{}'}</p><b>{'p{}'}</b></>,
    [['Text', 'p{}'], [1, 2]], [['Text', 'p{}', { ignore: false }], [0, 1, 2]], [['Text', 'p{}', { ignore: 'p' }], [0, 2]], [['Text', 'p{}', { selector: 'b' }], [2]]],
  ['display values', <><input defaultValue="Oat" /><textarea defaultValue="Oat" /><select multiple defaultValue={['1', '2']}><option value="1">Oat</option><option value="2">Rye</option><option>Hay</option></select></>,
    [['DisplayValue', 'Oat'], [0, 1, 2]], [['DisplayValue', 'Rye'], [2]], [['DisplayValue', /Hay|1/], []]],
  ['alt texts and titles', <><img alt="Oat" /><p {...{ alt: 'Oat' }} title="Oat" /><svg><title>Oat</title></svg></>, [['AltText', 'Oat'], [0]], [['Title', 'Oat'], [1, 3]]],
  ['text that looks like a selector or a pattern', <><b id={'a"]'}>(1+1)</b><input data-testid={'a"]'} placeholder=".*" /></>,
    [['TestId', 'a"]'], [1]], [['Text', '(1+1)'], [0]], [['PlaceholderText', '.*'], [1]], [['PlaceholderText', 'x'], []]],
];

/** What a browser says comes first, and what Testing Library says on jsdom second. */
// prettier-ignore
const DIFFERENCES: [string, ReactNode, Query, ours: number[], theirs: number[]][] = [
  ['a header in an article is no banner', <article><header /></article>, role('banner'), [], [1]],
  ['a footer in main is no landmark', <main><footer /></main>, role('contentinfo'), [], [1]],
  ['an unnamed aside in a section is no landmark', <section><aside /></section>, role('complementary'), [], [1]],
  ['a cell in a grid is a gridcell', <table role="grid"><tbody><tr><td /></tr></tbody></table>, role('gridcell'), [3], []],
  ['a header beside data heads its row', <table><tbody><tr><th>Oat</th><td>7</td></tr></tbody></table>, role('rowheader'), [3], []],
  ['a layout table has no rows', <table role="none"><tbody><tr /></tbody></table>, role('row'), [], [2]],
  ['a layout list has no items', <ul role="none"><li /></ul>, role('listitem'), [], [1]],
  ['a select of one line is no list', <select size={1} />, role('combobox'), [0], []],
  ['the search element', <search />, role('search'), [0], []],
  ['an empty address makes a link', <a href="" />, role('link'), [0], []],
  ['a title names a section', <section title="News" />, role('region'), [0], []],
  ['a labelled image is no decoration', <img alt="" aria-label="Oat" />, role('img'), [0], []],
  ['what takes the focus is no decoration', <button role="presentation" />, role('button'), [0], []],
  ['none is presentation', <p role="none" />, role('presentation'), [0], []],
  ['an unknown role gives way to the next', <p role="sticker note" />, role('note'), [0], []],
  ['collapse hides', <hr style={{ visibility: 'collapse' }} />, role('separator'), [], [0]],
  ['all options count', <button aria-pressed aria-expanded={false} />, role('button', { pressed: true, expanded: true }), [], [0]],
  ['a state may be mixed', <button aria-pressed="mixed" />, role('button', { pressed: 'mixed' }), [0], []],
  ['a native slider has a value', <input type="range" defaultValue={30} />, role('slider', { value: { now: 30, max: 100 } }), [0], []],
  ['a heading is of level 2 by default', <p role="heading" />, role('heading', { level: 2 }), [0], []],
  ['inline elements join in a name', <button><b>S</b>ave</button>, role('button', { name: 'Save' }), [0], []],
  ['a name is normalized', <button>{'5\u00A0kg'}</button>, role('button', { name: '5 kg' }), [0], []],
  ['a name may be matched in part', <button>Save all</button>, role('button', { name: 'save', exact: false }), [0], []],
  ['a line break is a space', <p>Winter<br />wheat</p>, ['Text', 'Winter wheat'], [0], []],
  ['a label has one control', <><label htmlFor="b">Crop<input id="a" /></label><input id="b" /></>, ['LabelText', 'Crop'], [2], [1, 2]],
];

// React DOM warns of tags that jsdom does not know, and of markup that is odd on purpose.
beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => void jest.restoreAllMocks());

describe('as in Testing Library', () => {
  for (const [title, markup, ...expectations] of SCENARIOS) {
    test(title, () => {
      const { ours, theirs } = renderBoth(markup);
      for (const side of [ours, theirs]) {
        expect(expectations.map(([query]) => [query, side.find(query)])).toEqual(expectations);
      }
    });
  }
});

test.each(DIFFERENCES)('unlike in Testing Library, %s', (_, markup, query, own, other) => {
  const { ours, theirs } = renderBoth(markup);
  expect([ours.find(query), theirs.find(query)]).toEqual([own, other]);
});

test('each tag has the role that Testing Library gives it', () => {
  const tags = `abbr address article b blockquote button code datalist dd del details dfn dl dt em
    fieldset figure h6 hr ins label li mark math menu meter ol optgroup option output p pre progress
    span strong sub summary sup textarea time ul`.split(/\s+/);
  const { ours, theirs } = renderBoth(
    <>
      {tags.map((Tag) => (
        <Tag key={Tag} />
      ))}
    </>,
  );
  const placesBy = (side: typeof ours) =>
    roles.keys().map((name) => [name, side.find(role(name, { hidden: true }))]);
  expect(placesBy(ours)).toEqual(placesBy(theirs));
});
