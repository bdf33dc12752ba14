import fc from 'fast-check';
import { mockDocument, render, screen, userEvent, waitFor } from 'furrow/dom';
import { JSDOM } from 'jsdom';

beforeEach(() => void mockDocument());
afterEach(() => mockDocument().restore());

const next = <Type extends keyof WindowEventMap>(type: Type) =>
  new Promise<WindowEventMap[Type]>((resolve) => addEventListener(type, resolve, { once: true }));

test('a link changes the hash, and nothing else, in silence', async () => {
  const log = jest.spyOn(console, 'error');
  const change = next('hashchange');
  render(
    <>
      <a href="/away#no">Away</a>
      <a href="#top">Top</a>
    </>,
  );
  for (const link of screen.getAllByRole('link')) await userEvent.click(link);
  expect([location.href, (await change).oldURL]).toEqual([
    'http://localhost/#top',
    'http://localhost/',
  ]);
  expect(log).not.toHaveBeenCalled();
  log.mockRestore();
});

test('a changed `open` prop sends `toggle`, unless it only follows a click', async () => {
  const states: string[] = [];
  const details = (open: boolean) => (
    <details open={open} onToggle={({ newState }) => states.push(newState)}>
      <summary>More</summary>
    </details>
  );
  const { rerender } = render(details(true));
  await waitFor(() => expect(states).toEqual(['open']));
  rerender(details(false));
  await waitFor(() => expect(states).toEqual(['open', 'closed']));
  await userEvent.click(screen.getByText('More'));
  rerender(details(true));
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect(states).toEqual(['open', 'closed', 'open']);
});

test.each([
  ['selected', `<select>${'<option></option>'.repeat(3)}</select>`],
  ['selected', `<select multiple>${'<option></option>'.repeat(3)}</select>`],
  ['checked', '<input type="radio" name="a">'.repeat(3)],
])('the attribute `%s` chooses as on jsdom, in %s', (name, markup) => {
  const STEPS = {
    add: (node: Element) => node.setAttribute(name, ''),
    remove: (node: Element) => node.removeAttribute(name),
    choose: (node: Element) => Reflect.set(node, name, true),
  };
  const step = fc.tuple(fc.constantFrom('add', 'remove', 'choose'), fc.nat(2));
  const pages = [new JSDOM().window.document, document];
  const agrees = fc.property(fc.array(step), (steps) => {
    const [expected, actual] = pages.map(({ body }) => {
      body.innerHTML = `<form>${markup}</form>`;
      const nodes = Array.from(body.querySelectorAll('option, input'));
      return steps.map(([kind, index]) => {
        STEPS[kind](nodes[index]!);
        return nodes.map((node) => Reflect.get(node, name));
      });
    });
    expect(actual).toEqual(expected);
  });
  fc.assert(agrees, { seed: 1, numRuns: 60 });
});

test('a posted message names its sender, and one for another origin is lost', async () => {
  const message = next('message');
  postMessage('lost', 'https://shop.test');
  postMessage('Hi', location.origin);
  const { data, origin, source } = await message;
  expect([data, origin, source === window]).toEqual(['Hi', 'http://localhost', true]);
});

test("`structuredClone` gives objects of the test's own classes", () => {
  const value = {
    dates: new Map([['due', [new Date(0)]]]),
    error: new RangeError('Far'),
    self: {},
  };
  value.self = value;
  const clone = structuredClone(value);
  expect(clone.dates.get('due')![0]).toBeInstanceOf(Date);
  expect(clone.error).toBeInstanceOf(RangeError);
  expect(clone).toStrictEqual(value);
});

test('`onbeforeprint` hears its event', () => {
  window.onbeforeprint = jest.fn();
  dispatchEvent(new Event('beforeprint'));
  expect(window.onbeforeprint).toHaveBeenCalledTimes(1);
});
