import { render, screen } from 'furrow/dom';

const finds = (text: string, match: string | RegExp) =>
  render(<p>{text}</p>).queryByText(match) !== null;

describe('a pattern that was built from a string', () => {
  it.each([
    ['[\u00a0-\u00ff]', 'plain', false],
    ['[\u00a0-\u00ff]', 'caf\u00e9', true],
    ['^[^\u00a0]+$', 'a b', true],
    ['[\u2000-\u2003]', 'plain', false],
    ['^[e\u0301]$', '\u00e9', false],
    ['^cafe\u0301?$', 'caf', false],
    ['^cafe\u0301$', 'caf\u00e9', true],
    ['^1\u00a0000$', '1\u00a0000', true],
    ['^1[\u00a0\u202f]000$', '1\u202f000', true],
  ])('%j on %j gives %p', (source, text, expected) => {
    expect(finds(text, new RegExp(source))).toBe(expected);
  });
});

describe('direction marks', () => {
  it('stop no match of a text or a name', () => {
    render(<button>{'Hello, \u2068Ada\u2069!'}</button>);
    expect(screen.getByRole('button', { name: 'Hello, Ada!' })).toBe(
      screen.getByText(/^Hello, Ada!$/),
    );
    expect(screen.root).toHaveTextContent(', Ada!');
    expect(screen.root).toContainNode('Hello, Ada!');
  });

  it('may be in the text, or in what is looked for', () => {
    const money = new Intl.NumberFormat('he', { style: 'currency', currency: 'ILS' }).format(5);
    expect(money).toMatch(/\u200f/);
    expect([finds(money, '5.00 ₪'), finds(money, money), finds(money, new RegExp(money))]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('are seen by a pattern that names one', () => {
    expect([finds('\u2068Ada\u2069', /\u2068Ada/), finds('Ada', /\u2068Ada/)]).toEqual([
      true,
      false,
    ]);
  });
});
