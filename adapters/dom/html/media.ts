/** Media queries, for a desktop screen as large as the window says. */
import { perTest } from 'furrow';

import { itemsOf, partsOf } from './css-text';

/** `undefined` is the answer to what is not understood. It counts as no, also after `not`. */
type Answer = boolean | undefined;

const negate = (answer: Answer): Answer => (answer === undefined ? answer : !answer);

/** Works out `not`, `and`, `or` and brackets. `ask` gets each term that has none of them. */
export function evaluate(text: string, ask: (term: string) => Answer): Answer {
  const [first = '', ...rest] = partsOf(text.replace(/\b(not|and|or)\(/g, '$1 ('));
  if (first === 'not') return negate(evaluate(rest.join(' '), ask));
  if (rest.length === 0) {
    return /^\(\s*(\(|not\b|selector\()/.test(first)
      ? evaluate(first.slice(1, -1), ask)
      : ask(first);
  }
  if (rest[0] !== 'and' && rest[0] !== 'or') return undefined;
  const answers = [evaluate(first, ask), evaluate(rest.slice(1).join(' '), ask)];
  const decisive = rest[0] === 'or';
  if (answers.includes(decisive)) return decisive;
  return answers.includes(undefined) ? undefined : !decisive;
}

/** The media features that the test has set, by their names. It has some only under `mockViewport`. */
export const mockedFeatures = perTest('dom.mediaFeatures', () => new Map<string, string>());

type Features = Map<string, string | number>;

function featuresOf(window: Window): Features {
  const { innerWidth: width, innerHeight: height, devicePixelRatio: resolution } = window;
  return new Map(
    Object.entries({
      width,
      height,
      resolution,
      'device-width': width,
      'device-height': height,
      'device-pixel-ratio': resolution,
      'aspect-ratio': width / height,
      orientation: width > height ? 'landscape' : 'portrait',
      color: 8,
      monochrome: 0,
      hover: 'hover',
      'any-hover': 'hover',
      pointer: 'fine',
      'any-pointer': 'fine',
      scripting: 'enabled',
      'display-mode': 'browser',
      'forced-colors': 'none',
      'prefers-color-scheme': 'light',
      'prefers-contrast': 'no-preference',
      'prefers-reduced-motion': 'no-preference',
      ...Object.fromEntries(mockedFeatures()),
    }),
  );
}

const UNITS = new Map(
  Object.entries({ '': 1, px: 1, em: 16, rem: 16, dppx: 1, x: 1, dpi: 1 / 96 }),
);

function measure(text: string): number {
  const [, digits, unit = '', divisor = 1] = /^([\d.]+)([a-z]*)(?:\/([\d.]+))?$/.exec(text) ?? [];
  return (Number(digits) * (UNITS.get(unit) ?? NaN)) / Number(divisor);
}

/** `600px<=width<900px`. */
function compare(range: string, known: Features): Answer {
  const terms = range.split(/([<>]=?|=)/);
  const numbers = terms.map((term) => Number(known.get(term) ?? measure(term)));
  if (terms.length < 3 || numbers.some((number, at) => at % 2 === 0 && Number.isNaN(number))) {
    return undefined;
  }
  return terms.every((operator, at) => {
    if (at % 2 === 0) return true;
    const difference = (numbers[at - 1] ?? 0) - (numbers[at + 1] ?? 0);
    return operator.includes(difference < 0 ? '<' : difference > 0 ? '>' : '=');
  });
}

function askScreen(term: string, known: Features): Answer {
  if (!term.startsWith('(')) return term === 'all' || term === 'screen';
  const text = term.slice(1, -1).replace(/\s|-webkit-/g, '');
  const [, bound, name = '', wanted] = /^(min-|max-)?([a-z-]+)(?::(.+))?$/.exec(text) ?? [];
  if (!name) return compare(text, known);

  const actual = known.get(name);
  if (actual === undefined) return undefined;
  if (wanted === undefined) return ![0, 'none', 'no-preference'].includes(actual);
  if (typeof actual === 'string') return actual === wanted;
  return compare(`${name}${bound === 'min-' ? '>' : bound ? '<' : ''}=${wanted}`, known);
}

export function matchesMediaIn(window: Window, queries: string): boolean {
  if (queries.trim() === '') return true;
  const known = featuresOf(window);
  return itemsOf(queries.toLowerCase()).some(
    (query) => evaluate(query.replace(/^only\s/, ''), (term) => askScreen(term, known)) === true,
  );
}
