import { each, type Case, type Driver } from './driver';

const visible = (driver: Driver, ids: string) =>
  each(ids.split(''), (id) => driver.passes(id, 'toBeVisible'));

/** React 18 passes on only attributes in lower case that it does not know. */
const markup = (html: string) => () => <div dangerouslySetInnerHTML={{ __html: html }} />;

export const pageCases: Record<string, Case> = {
  'A popover': {
    ui: markup(`<button id="x" popovertarget="a">x</button><button id="z">z</button>
      <div id="a" popover><button id="y" popovertarget="b">y</button></div>
      <div id="b" popover style="margin-top: 0">b</div>`),
    ask: (driver) =>
      each(['z', 'x', 'y', 'Escape', 'y', 'z', 'x', 'x'], async (step) => {
        await (step === 'Escape' ? driver.press(step) : driver.click(step));
        return (await visible(driver, 'ab')).join();
      }),
  },
  'The page behind a modal dialog': {
    ui: markup('<dialog id="d"><input id="a"></dialog><button id="b">b</button>'),
    async ask(driver) {
      await driver.read((get) => get('d').showModal());
      await driver.press('Tab');
      return [(await driver.focused()) === 'b', await driver.hasRole('b', 'button')];
    },
  },
  'Inert content': {
    ui: markup('<p inert><button id="a">a</button></p><button id="b">b</button>'),
    ask: (driver) => each(['a', 'b'], (id) => driver.hasRole(id, 'button')),
  },
  'Two `details` of one `name`': {
    ui: () => (
      <>
        <details id="a" name="n" open>
          <summary>a</summary>
        </details>
        <details id="b" name="n">
          <summary id="c">b</summary>
        </details>
      </>
    ),
    ask: (driver) =>
      driver.click('c').then(() => driver.read((get) => [get('a').open, get('b').open])),
  },
  '`:hover`': {
    ui: markup('<p id="a"><b id="b">b</b></p><p id="c">c</p>'),
    ask: (driver) =>
      each(['b', 'c'], async (id) => {
        await driver.hover(id);
        return driver.read((get) => ['a', 'b', 'c'].map((one) => get(one).matches(':hover')));
      }),
  },
  "SVG's `visibility` and `display` attributes": {
    ui: markup(`<svg><g visibility="hidden"><text id="a" y="20">a</text>
      <text id="b" y="40" visibility="visible">b</text></g>
      <text id="c" y="60" display="none">c</text></svg>`),
    ask: (driver) => visible(driver, 'abc'),
  },
  '`innerText`': {
    ui: markup(`<div id="a"> a  <b hidden>b</b> <i style="text-transform: uppercase">c</i><br> d
      <p>e <span style="visibility: hidden">f</span>g</p> <pre> h  i</pre>
      <table><tr><td>j</td><td> k </td></tr><tr><td>l</td></tr></table>
      <details><summary>m</summary>n</details></div>`),
    ask: (driver) => driver.read((get) => get('a').innerText),
  },
  'A field with only a placeholder': {
    ui: markup('<input id="a" placeholder="Kale"><input id="b" title="Leek" placeholder="Kale">'),
    ask: (driver) => each(['a', 'b'], (id) => driver.hasRole(id, 'textbox', { name: 'Kale' })),
  },
};
