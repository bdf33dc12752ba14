import { mockDocument, render, screen, userEvent } from 'furrow/dom';

mockDocument();
afterEach(() => document.head.replaceChildren());

function addSheet(css = '') {
  const style = document.createElement('style');
  style.textContent = css;
  return document.head.appendChild(style);
}

const button = () => document.querySelector('button')!;
const isShown = () => screen.queryByRole('button') !== null;
const pay = <button className="pay">Pay</button>;

describe('a rule', () => {
  test('hides from queries and from toBeVisible, for as long as React renders it', () => {
    const page = (css?: string) => (
      <>
        <div>{css && <style>{css}</style>}</div>
        {pay}
      </>
    );
    const { rerender } = render(page('.pay {display: none}'));
    expect(isShown()).toBe(false);
    rerender(page('.pay {opacity: 0}'));
    expect(isShown()).toBe(true);
    expect(screen.getByText('Pay')).not.toBeVisible();
    rerender(page());
    expect(screen.getByText('Pay')).toBeVisible();
  });

  test('keeps the pointer off', async () => {
    addSheet('div {pointer-events: none}');
    render(pay);
    await expect(userEvent.click(screen.getByRole('button'))).rejects.toThrow(/pointer-events/);
  });

  test('leaves what the parent has, where its variable has no value', () => {
    addSheet('div {visibility: hidden} .pay {visibility: var(--unknown)}');
    render(pay);
    expect(button().checkVisibility()).toBe(false);
    addSheet('div {visibility: visible}');
    expect(button().checkVisibility()).toBe(true);
  });

  test('follows the state of a control', async () => {
    addSheet(':not(:checked) + .pay {visibility: hidden} .pay:focus {color: red}');
    render(
      <>
        <input type="checkbox" />
        {pay}
      </>,
    );
    expect(isShown()).toBe(false);
    await userEvent.click(screen.getByRole('checkbox'));
    await userEvent.tab();
    expect(screen.getByRole('button')).toHaveStyle({ color: 'red' });
  });

  test("follows the window's width", () => {
    addSheet('@media (max-width: 600px) {.pay {display: none}}');
    render(pay);
    expect(isShown()).toBe(true);
    const narrow = jest.replaceProperty(window, 'innerWidth', 400);
    expect(isShown()).toBe(false);
    narrow.restore();
  });

  test('styles a pseudo-element apart from its element', () => {
    addSheet('.pay {color: red} .pay::before {content: "€"}');
    render(pay);
    expect(getComputedStyle(button(), '::before')).toMatchObject({
      content: '"€"',
      color: 'rgb(255, 0, 0)',
    });
    expect(getComputedStyle(button()).content).toBe('');
  });

  test('names an animation only where jsdom would, since none ever ends', () => {
    const { sheet } = addSheet('@layer kit {.pay {animation-name: fade}}');
    render(pay);
    expect(getComputedStyle(button()).animationName).toBe('');
    expect(button()).toHaveStyle('animation-name: fade');
    sheet!.insertRule('.pay {animation-name: slide}');
    expect(getComputedStyle(button()).animationName).toBe('slide');
  });
});

describe('toHaveStyle', () => {
  test('takes a variable or a keyword as written, or by its value', () => {
    addSheet(`div {--brand: #00f; font-size: 9px}
      .pay {color: var(--brand); font-size: inherit; top: var(--unknown); border: 1px solid}`);
    render(pay);
    expect(button()).toHaveStyle('color: var(--brand); font-size: inherit; top: var(--unknown)');
    expect(button()).toHaveStyle('color: blue; font-size: 9px; border: 1px solid currentColor');
    expect(button()).not.toHaveStyle('top: var(--other)');
    expect(button()).not.toHaveStyle('left: inherit');
  });

  test('does not see a declaration that has lost', () => {
    addSheet('.pay {margin-top: 9px !important; color: red !important}');
    render(
      <button className="pay" style={{ margin: 1, color: 'blue' }}>
        Pay
      </button>,
    );
    expect(button()).toHaveStyle({ margin: '9px 1px 1px' });
    expect(button()).not.toHaveStyle({ margin: 1 });
    expect(button()).not.toHaveStyle({ color: 'blue' });
  });

  test("puts the browser's own rules before what a parent has", () => {
    render(
      <p style={{ fontWeight: 400 }}>
        <b>Bold</b>
        <span>Plain</span>
      </p>,
    );
    expect(screen.getByText('Plain')).toHaveStyle({ fontWeight: 400 });
    expect(screen.getByText('Bold')).not.toHaveStyle({ fontWeight: 400 });
  });
});

describe('a sheet', () => {
  beforeEach(() => render(pay));

  test('takes rules from a script, each at its place', () => {
    const sheet = addSheet('.pay {display: none}').sheet!;
    const { cssRules } = sheet;
    expect(isShown()).toBe(false);
    sheet.insertRule('.pay {display: block}');
    expect(isShown()).toBe(false);
    expect(sheet.insertRule('@media screen {.pay {display: flex}}', cssRules.length)).toBe(2);
    expect(isShown()).toBe(true);
    expect([...cssRules].map((rule) => rule.cssText)).toEqual([
      '.pay {display: block;}',
      '.pay {display: none;}',
      '@media screen {.pay {display: flex;}}',
    ]);
    sheet.deleteRule(2);
    expect(isShown()).toBe(false);
  });

  test('follows a change inside a rule', () => {
    const media = addSheet('@media screen {.other {top: 0}}').sheet!.cssRules[0] as CSSMediaRule;
    const rule = media.cssRules[0] as CSSStyleRule;
    expect(rule).toBeInstanceOf(CSSStyleRule);
    rule.style.display = 'none';
    expect(isShown()).toBe(true);
    rule.selectorText = '.pay';
    expect(isShown()).toBe(false);
    media.deleteRule(0);
    expect(isShown()).toBe(true);
  });

  test('refuses what is not one rule, and a place that it has not', () => {
    const sheet = addSheet().sheet!;
    expect(() => sheet.insertRule('color: red')).toThrow(/one rule of CSS/);
    expect(() => sheet.insertRule('a {} b {}')).toThrow(/one rule of CSS/);
    expect(() => sheet.insertRule('a {}', 1)).toThrow(/no place 1/);
    expect(() => sheet.deleteRule(0)).toThrow(/no place 0/);
  });

  test('is in the order of the document', () => {
    const [hiding, showing] = [addSheet('.pay {display: none}'), addSheet('.pay {display: block}')];
    expect(isShown()).toBe(true);
    document.head.append(hiding);
    expect(isShown()).toBe(false);
    expect([...document.styleSheets].map((sheet) => sheet.ownerNode)).toEqual([showing, hiding]);
    expect(document.styleSheets[1]).toBe(hiding.sheet);
    hiding.remove();
    expect(hiding.sheet).toBeNull();
    expect(isShown()).toBe(true);
  });

  test('follows its text nodes, also where a rule spans two', () => {
    const style = addSheet('.pay {display: none}');
    style.append('.pay {display: block}');
    expect(isShown()).toBe(true);
    style.append('.pay {display: none}');
    expect(isShown()).toBe(false);
    (style.lastChild as Text).data = '.pay {top: 0}';
    expect(isShown()).toBe(true);
    style.append('.pay {display:', 'none}');
    expect(isShown()).toBe(false);
  });

  test.each<[string, (style: HTMLStyleElement) => unknown]>([
    ['is disabled', (style) => (style.disabled = true)],
    ['is for print', (style) => (style.media = 'print')],
    ['is in a template', (style) => document.createElement('template').content.append(style)],
  ])('does nothing once it %s', (_name, change) => {
    const style = addSheet('.pay {display: none}');
    expect(isShown()).toBe(false);
    change(style);
    expect(isShown()).toBe(true);
  });
});

test("an element's style is as in a browser", () => {
  render(pay);
  const { style } = button();
  button().setAttribute('style', 'color:#f00;margin:1px 2px');
  expect(button().getAttribute('style')).toBe('color:#f00;margin:1px 2px');
  expect([style.color, style.marginLeft, style[0]]).toEqual(['rgb(255, 0, 0)', '2px', 'color']);
  style.setProperty('top', '1px', 'important');
  expect([style.top, style.getPropertyPriority('top')]).toEqual(['1px', 'important']);
  expect(button().getAttribute('style')).toBe('color: #f00; margin: 1px 2px; top: 1px !important;');
  expect(['transform' in style, 'flavour' in style]).toEqual([true, false]);
  expect(() => (getComputedStyle(button()).top = '0')).toThrow(/cannot be changed/);
});
