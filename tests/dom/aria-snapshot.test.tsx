import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

import fc from 'fast-check';
import { render, screen } from 'furrow/dom';
import { Suspense, type ReactElement } from 'react';

import { toElement } from '../oracle/aria/markup';
import { environment } from '../pages';
import { thrown } from '../thrown';

const snapshotOf = (element: ReactElement) => render(element).root.ariaSnapshot();

function Shop() {
  return (
    <main>
      <nav aria-label="Shop">
        <a href="/seeds">Seeds</a>
        <button disabled>Basket</button>
      </nav>
      <h2>3 offers</h2>
      <ul>
        <li>Kale</li>
        <li>
          Leek <b>1.50</b>
        </li>
        <li>
          <input type="checkbox" aria-label="Gift" />
        </li>
      </ul>
      <input aria-label="Code" placeholder="AB-1" required defaultValue="1.50" />
    </main>
  );
}

describe('ariaSnapshot', () => {
  it("writes the tree in Playwright's format", () => {
    expect(snapshotOf(<Shop />)).toBe(`- main:
  - navigation "Shop":
    - link "Seeds":
      - /url: /seeds
    - button "Basket" [disabled]
  - heading "3 offers" [level=2]
  - list:
    - listitem: Kale
    - listitem: Leek 1.50
    - listitem:
      - checkbox "Gift"
  - textbox "Code" [required]:
    - /placeholder: AB-1
    - text: "1.50"`);
  });

  it('gives what Chromium gave for a sample of random pages', () => {
    const lines = readFileSync(join(__dirname, '../oracle/aria/chromium-sample.jsonl'), 'utf8');
    const sample = lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    // React DOM warns of markup that is odd on purpose.
    const warnings = jest.spyOn(console, 'error').mockImplementation(() => {});
    expect(sample).toHaveLength(60);
    for (const { page, chromium } of sample) {
      // happy-dom selects other options than a browser does.
      if (environment === 'happy-dom' && JSON.stringify(page).includes('["select"')) continue;
      const { root, unmount } = render(toElement(page));
      expect(root.ariaSnapshot()).toBe(chromium);
      if (chromium) expect(root).toMatchAriaSnapshot(`- /children: deep-equal\n${chromium}`);
      unmount();
    }
    warnings.mockRestore();
  });

  it('moves what `aria-owns` names, also into a field, and finds a landmark in a dialog', () => {
    const page = (
      <section role="dialog">
        <header>Fruit</header>
        <input role="combobox" aria-owns="list" />
        <hr />
        <div id="list" role="listbox" />
      </section>
    );
    expect(snapshotOf(page)).toBe(
      '- dialog:\n  - banner: Fruit\n  - combobox:\n    - listbox\n  - separator',
    );
  });

  it('covers all that a component renders, text included', () => {
    const Line = () => (
      <>
        Buy <a href="/">now</a>!
      </>
    );
    const { root } = render(
      <p>
        Hurry: <Line />
      </p>,
    );
    expect(root.findOne(Line).ariaSnapshot()).toBe(
      '- text: Buy\n- link "now":\n  - /url: /\n- text: "!"',
    );
  });

  it('is empty for what is hidden, also by an ancestor or by Suspense', () => {
    expect(
      render(
        <div hidden>
          <Shop />
        </div>,
      )
        .root.findOne('nav')
        .ariaSnapshot(),
    ).toBe('');
    const Wait = ({ on = false }) => {
      if (on) throw new Promise(() => {});
      return (
        <>
          text
          <hr />
        </>
      );
    };
    const { container, rerender } = render(<Suspense fallback="wait" children={<Wait />} />);
    rerender(<Suspense fallback="wait" children={<Wait on />} />);
    expect(container.ariaSnapshot()).toBe('- text: wait');
  });

  it('shows a `hidden` element that a style displays', () => {
    expect(
      snapshotOf(
        <p hidden style={{ display: 'block' }}>
          Sale
        </p>,
      ),
    ).toBe('- paragraph: Sale');
  });

  it('refuses an element that is unmounted, also under `not`', () => {
    const { root, unmount } = render(<Shop />);
    unmount();
    expect(() => root.ariaSnapshot()).toThrow('it is unmounted');
    expect(() => expect(root).not.toMatchAriaSnapshot('- button')).toThrow('it is unmounted');
  });

  it('keeps any text as text: it matches itself, and no other', () => {
    const signs = [
      'ab1 :"\'\\/#-[]{}*&!|>%@`,?~.\n\t\u0001\u0085\u2028é'.split(''),
      '🌱',
      'null',
      ': ',
    ].flat();
    const text = fc.string({ unit: fc.constantFrom(...signs), minLength: 1, maxLength: 6 });
    const page = (name: string, body: string) => (
      <nav aria-label={name}>
        <p>{body}</p>
        <a href={`${body}x`}>{name}</a>
      </nav>
    );
    const check = (name: string, body: string) => {
      const { root, rerender, unmount } = render(page(name, body));
      const snapshot = root.ariaSnapshot();
      expect(root).toMatchAriaSnapshot(`- /children: deep-equal\n${snapshot}`);
      expect(rerender(page(name, `${body}z`))).not.toMatchAriaSnapshot(snapshot);
      unmount();
    };
    fc.assert(fc.property(text, text, check), { numRuns: 300, seed: 14 });
  });
});

describe('toMatchAriaSnapshot', () => {
  beforeEach(() => void render(<Shop />));

  it.each([
    '- button',
    '- heading /^\\d+ offers$/ [level=2]',
    '- navigation\n- list',
    '- navigation "Shop":\n  - button "Basket" [disabled=true]',
    '- link:\n  - /url: /se.ds/',
    '- listitem: Kale\n- listitem: /Leek [\\d.]+/',
    '- checkbox [checked=false]',
    '- textbox [required]: 1.50',
    '- list:\n  - /children: equal\n  - listitem\n  - listitem\n  - listitem',
    '- navigation:\n  - /children: deep-equal\n  - link\n  - button',
    '\n\t\t- list: # a comment\n\t\t  - listitem: "  Kale "\n\t',
  ])('accepts %j', (template) => {
    expect(screen.root).toMatchAriaSnapshot(template);
    expect(() => expect(screen.root).not.toMatchAriaSnapshot(template)).toThrow('not to match');
  });

  it.each([
    '- button "Bask"',
    '- button "basket"',
    '- button [disabled=false]',
    '- heading [level=1]',
    '- list\n- navigation',
    '- main:\n  - button',
    '- link:\n  - /url: /bulbs',
    '- textbox:\n  - /placeholder: other',
    '- listitem: Kale\n- listitem: Kale',
    '- checkbox [checked]',
    '- textbox: 1.5',
    '- list:\n  - /children: equal\n  - listitem\n  - listitem',
    '- list:\n  - /children: deep-equal\n  - listitem\n  - listitem\n  - listitem',
    '- /children: equal',
  ])('rejects %j', (template) => {
    expect(screen.root).not.toMatchAriaSnapshot(template);
  });

  it('shows a diff of only what differs, and the whole snapshot', () => {
    const template = `
      - navigation /Sh/:
        - link
        - button "Cart"
      - list
    `;
    const { message } = thrown(() => expect(screen.root).toMatchAriaSnapshot(template));
    expect(stripVTControlCharacters(message)).toBe(`Expected <Shop /> to match the ARIA template.

- Expected
+ Received

  - navigation /Sh/:
    - link
-   - button "Cart"
+   - button "Basket" [disabled]
  - list

Its ARIA snapshot is:

${screen.root.ariaSnapshot()}`);
  });

  it.each([
    ['- button "Basket', 'lacks its closing `"`'],
    ['- button [shiny]', 'There is no state `shiny`'],
    ['- button [checked=half]', '`checked` takes one of: true, false, mixed'],
    ['- heading [level=top]', '`level` takes a number'],
    ['- button /(/', 'Invalid regular expression'],
    ['- button /a/i', '`i` is unexpected'],
    ['- button Basket', '`Basket` is unexpected'],
    ['- "Basket" now', 'Put quotes around'],
    ['- paragraph: a: b', 'Put quotes around'],
    ['- paragraph: [b]', 'Text must follow the colon'],
    ['- list:', 'Text must follow the colon'],
    ['- /children: all', 'contain, equal, deep-equal'],
    ['- /href: /', 'The properties are: /children, /url, /placeholder'],
    ['- /url: /', 'A property belongs below a node'],
    ['- text', 'Write text as'],
    ['-', 'must start with a role'],
    ['button', ''],
  ])('gives the line of the malformed %j, also under `not`', (line, problem) => {
    const { message } = thrown(() =>
      expect(screen.root).not.toMatchAriaSnapshot(`- main\n${line}\n- list`),
    );
    expect(message).toContain(`malformed at line 2:\n\n  ${line}\n\n`);
    expect(message).toContain(problem);
  });

  it('refuses a template that anything would match', () => {
    expect(() => expect(screen.root).toMatchAriaSnapshot(' \n')).toThrow('is empty');
    expect(() => expect(screen.root).toMatchAriaSnapshot(undefined as never)).toThrow(
      'expects a template',
    );
  });
});

describe('what is empty in a template', () => {
  it.each<[string, ReactElement, ReactElement]>([
    [
      '- textbox "Name": ""',
      <input aria-label="Name" />,
      <input aria-label="Name" defaultValue="Ada" />,
    ],
    [
      '- textbox "Name": ""',
      <textarea aria-label="Name" />,
      <input aria-label="Name" defaultValue="Name" />,
    ],
    ['- textbox:\n  - text: " "', <input />, <input defaultValue="Ada" />],
    [
      '- status: ""',
      <output />,
      <p role="status">
        <a href="/">Saved</a>
      </p>,
    ],
    ['- button ""', <button />, <button>Save</button>],
    ['- link:\n  - /url: ""', <span role="link" />, <a href="/seeds" />],
    ['- textbox:\n  - /placeholder: ""', <input />, <input placeholder="Name" />],
  ])('asks for nothing to be there: %j', (template, empty, full) => {
    expect(render(empty).root).toMatchAriaSnapshot(template);
    const { root } = render(full);
    expect(() => expect(root).toMatchAriaSnapshot(template)).toThrow('ARIA template');
  });

  it('is refused as a text of no node', () => {
    expect(() => expect(render(<p />).root).not.toMatchAriaSnapshot('- text: ""')).toThrow(
      'An empty text belongs to a node',
    );
  });
});

it('matches a value or a placeholder that the snapshot leaves out as a repeat of the name', () => {
  const { root } = render(<input placeholder="Name" defaultValue="Name" />);
  expect(root.ariaSnapshot()).toBe('- textbox "Name"');
  expect(root).toMatchAriaSnapshot('- textbox:\n  - /placeholder: Name\n  - text: Name');
});

it.each(['- buton "Delete"', '- Button', '- main:\n  - header: Seeds'])(
  'refuses the unknown role in %j, also under `not`',
  (template) => {
    const { root } = render(<button>Delete</button>);
    expect(() => expect(root).not.toMatchAriaSnapshot(template)).toThrow(
      /There is no role `(buton|Button|header)`. The roles are: alert, .*iframe/,
    );
  },
);
