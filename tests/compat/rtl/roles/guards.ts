/** When the fast role queries rule elements out, and when they leave all to the real ones. */
import { fast, type Library, outcomeOf, real, stylesReadBy } from './both';

const rows = (count: number, row: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => row(at)).join('');

function show(html: string): HTMLElement {
  document.body.innerHTML = html;
  return document.body;
}

async function expectSame(query: (library: Library) => unknown) {
  const expected = await outcomeOf(() => query(real));
  expect(await outcomeOf(() => query(fast))).toEqual(expected);
  return expected;
}

describe('reads the names of only a few elements', () => {
  test.each([
    ['button', (at: number) => `<button><svg></svg><b>Pick</b> ${at}</button>`],
    ['textbox', (at: number) => `<label for="f${at}">Pick ${at}</label><input id="f${at}">`],
    ['checkbox', (at: number) => `<label><input type="checkbox">Pick ${at}</label>`],
    [
      'group',
      (at: number) =>
        `<p id="g${at}">Pick ${at}</p><div role="group" aria-labelledby="g${at}"></div>`,
    ],
  ])('of a %s', (role, row) => {
    const body = show(rows(100, row));
    for (const name of ['Pick 42', /pick 42/i, /^Pick\s+42$|none/]) {
      expect(stylesReadBy(() => fast.getByRole(body, role, { name }))).toBeLessThan(30);
    }
    expect(stylesReadBy(() => fast.queryByRole(body, role, { name: 'Drop' }))).toBe(0);
  });
});

test('a function sees every name, in order', () => {
  const body = show(
    rows(3, (at) => `<p role="slider" aria-label="${at}" aria-valuetext="${at}"></p>`),
  );
  const seen: string[] = [];
  const see = (text: string) => seen.push(text) > 0;
  fast.getAllByRole(body, 'slider', { name: see });
  fast.getAllByRole(body, 'slider', { name: '1', value: { text: see } });
  expect(seen.join('')).toBe('012012');
});

test('a sticky pattern keeps its state from name to name', async () => {
  const body = show('<button>a</button><button>b</button><button>a</button>');
  expect(await expectSame((dom) => dom.getAllByRole(body, 'button', { name: /a/y }))).toHaveLength(
    2,
  );
});

test('text from a style sheet counts where it is configured to', () => {
  const body = show('<button></button>');
  const { getComputedStyle } = window;
  const star = { getPropertyValue: () => '"Star"' } as unknown as CSSStyleDeclaration;
  window.getComputedStyle = (element, pseudo) => (pseudo ? star : getComputedStyle(element));
  real.configure({ computedStyleSupportsPseudoElements: true });
  const found = outcomeOf(() => fast.getByRole(body, 'button', { name: 'Star Star' }));
  window.getComputedStyle = getComputedStyle;
  expect(found).toBe(outcomeOf(() => body.firstChild));
});

test('a stub of getComputedStyle fails as it does under the real query', async () => {
  const body = show('<button>Save</button>');
  const { getComputedStyle } = window;
  window.getComputedStyle = () => ({}) as CSSStyleDeclaration;
  const said = await expectSame((dom) => dom.queryByRole(body, 'button', { name: 'Drop' })).finally(
    () => (window.getComputedStyle = getComputedStyle),
  );
  expect(said).toMatchObject({ name: 'TypeError' });
});

test.each([
  ['an unknown setting', { loosely: true }, {}],
  ['an unknown option', {}, { loosely: true }],
])('%s leaves every name to the library', (_, config, options) => {
  const body = show(rows(20, (at) => `<button>${at}</button>`));
  real.configure(config as object);
  const count = stylesReadBy(() => fast.getByRole(body, 'button', { name: '7', ...options }));
  Reflect.deleteProperty(real.getConfig(), 'loosely');
  expect(count).toBeGreaterThanOrEqual(20);
});

test.each<[string, () => unknown[]]>([
  ['a document', () => [document, 'button', { name: 'Save' }]],
  ['a detached tree', () => [document.body.cloneNode(true), 'button', { name: 'Drop' }]],
  ['no role', () => [document.body, undefined, { name: 'Save' }]],
  ['a quote in the role', () => [document.body, 'a"b', { name: 'Save' }]],
  ['null for options', () => [document.body, 'button', null]],
  ['null for a name', () => [document.body, 'button', { name: null }]],
  ['a state that the role lacks', () => [document.body, 'button', { name: 'Drop', level: 1 }]],
  ['several matches', () => [document.body, 'button', { name: /a/ }]],
  ['a miss', () => [document.body, 'button', { name: 'Drop' }]],
])('each variant takes %s as the real one does', async (_, given) => {
  show('<p id="a">Save</p><button aria-labelledby="a"></button><button>Cancel</button>');
  real.configure({ asyncUtilTimeout: 1 });
  for (const variant of ['get', 'getAll', 'query', 'queryAll', 'find', 'findAll'] as const) {
    await expectSame((dom) => Reflect.apply(dom[`${variant}ByRole`], null, given()));
  }
  expect(Object.hasOwn(document.body, 'querySelectorAll')).toBe(false);
});

test.each([null, Promise.resolve()])(
  'refuses %s as a container, as the real query does',
  async (given) => {
    const said = await expectSame((dom) =>
      dom.getByRole(given as never, 'button', { name: 'Save' }),
    );
    expect(said).toMatchObject({ name: 'TypeError' });
  },
);

test("the suite's getElementError gets the container itself, at each try", async () => {
  const body = show('<button>Save</button>');
  const getElementError = jest.fn((message: string | null) => new RangeError(`${message}`));
  real.configure({ getElementError });
  const found = fast.findByRole(body, 'button', { name: 'Drop' }, { timeout: 1 });
  expect(getElementError.mock.calls).toEqual([
    ['Unable to find role="button" and name "Drop"', body],
  ]);
  await expect(found).rejects.toThrow(RangeError);
});

test('a suggestion names the variant that was called', async () => {
  const body = show('<div aria-label="Box" title="Box"></div>');
  real.configure({ throwSuggestions: true, asyncUtilTimeout: 1 });
  const said = await expectSame((dom) => dom.findByRole(body, 'generic', { name: 'Box' }));
  expect(said).toMatchObject({ message: expect.stringContaining('findBy') });
});

test('a wait that succeeds prints nothing', async () => {
  const body = show('<button>Save</button>');
  const printed = jest.spyOn(Element.prototype, 'outerHTML', 'get');
  const found = fast.findByRole(body, 'button', { name: 'Saved' });
  body.firstElementChild?.append('d');
  expect(await found).toBe(body.firstChild);
  expect(printed).not.toHaveBeenCalled();
});

test('a wait times out under fake timers, with a stack that leads to the test', async () => {
  const body = show('<button>Save</button>');
  jest.useFakeTimers();
  await expectSame((dom) => dom.findByRole(body, 'button', { name: 'Drop' }));
  const error: unknown = await fast.findByRole(body, 'link').catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect((error as Error).stack).toMatch(/Unable to find role="link"[^]*guards\.ts/);
});

test('a name is found through slots, shadow roots, custom elements and frames', async () => {
  customElements.define(
    'x-switch',
    class extends HTMLElement {
      static formAssociated = true;
      labels = this.attachInternals().labels;
    },
  );
  const body = show(
    '<div>Light</div><button><span>Host</span></button><iframe></iframe>' +
      '<label for="s">Label</label><x-switch id="s" role="button"></x-switch>',
  );
  const [outer, inner] = ['div', 'span'].map((tag) =>
    body.querySelector(tag)!.attachShadow({ mode: 'open' }),
  );
  outer!.innerHTML = '<p><button><slot></slot></button></p>';
  inner!.innerHTML = 'Shadow';
  const framed = body.querySelector('iframe')!.contentDocument!.body;
  framed.innerHTML = '<p id="s">Framed</p><button aria-labelledby="s"></button>';

  const found = [];
  for (const container of [body, outer!.querySelector('p')!, framed]) {
    for (const name of ['Light', 'Host', 'Shadow', 'Label', 'Framed']) {
      const places = await expectSame((dom) => dom.queryAllByRole(container, 'button', { name }));
      if ((places as unknown[]).length > 0) found.push(name);
    }
  }
  expect(found).toEqual(expect.arrayContaining(['Host', 'Light', 'Framed']));
});
