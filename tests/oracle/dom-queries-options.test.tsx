/** @jest-environment jsdom */
import { role, testOnBoth } from './markup/query-scenarios';

describe('names', () => {
  testOnBoth([
    [
      'aria-labelledby comes before aria-label, a label and a title',
      <>
        <i id="a">First</i>
        <i id="b" hidden>
          name
        </i>
        <label>
          Label
          <input aria-labelledby="a b" aria-label="Aria" title="Tip" />
        </label>
      </>,
      [role('textbox', { name: 'First name' }), [3]],
      [role('textbox', { name: /Aria|Label|Tip/ }), []],
    ],
    [
      'labels name a control',
      <>
        <label htmlFor="x">Seed</label>
        <label>
          rate <input id="x" />
        </label>
        <label>
          Go<button>On</button>
        </label>
      </>,
      [role('textbox', { name: 'Seed rate' }), [2]],
      [role('button', { name: 'Go' }), [4]],
    ],
    [
      'a legend, an alt, a value and a title name their elements',
      <>
        <fieldset>
          <legend>Soil</legend>
        </fieldset>
        <img alt="Oat" />
        <input type="submit" />
        <input type="button" value="Sow" />
        <button title="Close" />
      </>,
      [role('group', { name: 'Soil' }), [0]],
      [role('img', { name: 'Oat' }), [2]],
      [role('button', { name: /^(Submit|Sow|Close)$/ }), [3, 4, 5]],
    ],
    [
      'content names a button, less what is hidden',
      <button>
        <svg>
          <title>Bin</title>
        </svg>
        <i aria-hidden>×</i>Delete<span> all</span>
        <b hidden>!</b>
      </button>,
      [role('button', { name: 'Bin Delete all' }), [0]],
    ],
    [
      'adjoining elements may be read apart',
      <a href="/">
        <span>Inbox</span>
        <span>3</span>
      </a>,
      [role('link', { name: 'Inbox 3' }), [0]],
    ],
    [
      'a line break parts the words of a name',
      <h1>
        Winter
        <br />
        wheat
      </h1>,
      [role('heading', { name: 'Winter wheat' }), [0]],
    ],
    [
      'a name is matched whole, by pattern or by function',
      <>
        <button>Save</button>
        <button>Save all</button>
      </>,
      [role('button', { name: 'Save' }), [0]],
      [role('button', { name: /save/i }), [0, 1]],
      [role('button', { name: (name: string) => name.endsWith('all') }), [1]],
    ],
    [
      'a description',
      <>
        <button aria-describedby="why">Go</button>
        <button title="Soon">Go</button>
        <p id="why">No seed</p>
      </>,
      [role('button', { description: 'No seed' }), [0]],
      [role('button', { name: 'Go', description: /Soon/ }), [1]],
    ],
  ]);
});

describe('states', () => {
  testOnBoth([
    [
      'levels',
      <>
        <h1 />
        <h2 />
        <h2 aria-level={4} />
        <p role="heading" aria-level={2} />
      </>,
      [role('heading', { level: 2 }), [1, 3]],
      [role('heading', { level: 4 }), [2]],
    ],
    [
      'checked',
      <>
        <input type="checkbox" defaultChecked />
        <input type="checkbox" />
        <p role="checkbox" aria-checked />
        <p role="checkbox" aria-checked="mixed" />
      </>,
      [role('checkbox', { checked: true }), [0, 2]],
      [role('checkbox', { checked: false }), [1]],
    ],
    [
      'selected',
      <>
        <select defaultValue="b">
          <option>a</option>
          <option>b</option>
        </select>
        <p role="tab" aria-selected />
        <p role="tab" aria-selected={false} />
        <p role="tab" />
      </>,
      [role('option', { selected: true }), [2]],
      [role('option', { selected: false }), [1]],
      [role('tab', { selected: true }), [3]],
      [role('tab', { selected: false }), [4]],
    ],
    [
      'pressed, expanded and busy',
      <>
        <button aria-pressed />
        <button aria-pressed={false} aria-expanded />
        <button aria-expanded={false} aria-busy />
      </>,
      [role('button', { pressed: true }), [0]],
      [role('button', { pressed: false }), [1]],
      [role('button', { expanded: false }), [2]],
      [role('button', { busy: false }), [0, 1]],
    ],
    [
      'current',
      <>
        <a href="/" aria-current="page" />
        <a href="/" aria-current />
        <a href="/" />
      </>,
      [role('link', { current: 'page' }), [0]],
      [role('link', { current: true }), [1]],
      [role('link', { current: false }), [2]],
    ],
    [
      'value',
      <>
        <p
          role="slider"
          aria-valuemin={0}
          aria-valuemax={9}
          aria-valuenow={0}
          aria-valuetext="low"
        />
        <p role="slider" aria-valuemax={9} aria-valuenow={5} />
      </>,
      [role('slider', { value: { now: 0 } }), [0]],
      [role('slider', { value: { max: 9 } }), [0, 1]],
      [role('slider', { value: { min: 0, text: /low/ } }), [0]],
    ],
  ]);
});
