import { render } from '@testing-library/react';
import fc from 'fast-check';
import { createElement, type ReactElement, type ReactNode } from 'react';

export type Choices = Record<string, unknown[]>;

/** What to build markup from. Each prop has a list of values, and is left out most of the time. */
export interface Vocabulary {
  /** Tags that hold any markup. */
  containers: string[];
  /** Props for any tag. */
  props: Choices;
  texts: string[];
  inputTypes: string[];
  /** How many times likelier a leaf is to be text than a control or an image. */
  textWeight?: number;
}

export const IDS = ['a', 'b', 'c'];

/**
 * Runs `check` on `count` pieces of markup, and names the smallest that fails as HTML. With
 * `FUZZ=20` in the environment it runs twenty times as many, from a new seed.
 */
export function forAll(
  markup: fc.Arbitrary<ReactElement>,
  count: number,
  check: (element: ReactElement) => void,
) {
  // React DOM warns of markup that is odd on purpose.
  const warnings = jest.spyOn(console, 'error').mockImplementation(() => {});
  const factor = Number(process.env['FUZZ']);
  const { failed, counterexample, errorInstance } = fc.check(
    fc.property(markup, check),
    factor ? { numRuns: count * factor } : { numRuns: count, seed: 5 },
  );
  const html = counterexample && render(counterexample[0]).container.innerHTML;
  warnings.mockRestore();
  if (failed) throw new Error(`${html}\n\n${String(errorInstance)}`);
}

function some(choices: Choices, most: number) {
  const entries = Object.entries(choices).map(([name, values]) =>
    fc.constantFrom(...values).map((value) => [name, value] as const),
  );
  if (entries.length === 0) return fc.constant({});
  return fc.array(fc.oneof(...entries), { maxLength: most }).map(Object.fromEntries);
}

export function randomMarkup({ containers, props, texts, inputTypes, textWeight = 1 }: Vocabulary) {
  const text = fc.constantFrom(...texts);
  const none = fc.constant([]);
  const control = { id: IDS, name: ['x', 'y'], disabled: [true], required: [true] };
  const own: Record<string, Choices> = {
    a: { href: ['/', '#top'] },
    button: control,
    details: { open: [true] },
    dialog: { open: [true] },
    fieldset: { disabled: [true] },
    img: { alt: texts },
    input: { ...control, defaultValue: [...texts, 5], defaultChecked: [true], placeholder: texts },
    label: { htmlFor: IDS },
    option: { value: ['1', '2'], disabled: [true] },
    select: { ...control, multiple: [true], defaultValue: ['2'] },
    textarea: { ...control, defaultValue: texts, placeholder: texts },
  };
  const element = (tag: string, children: fc.Arbitrary<ReactNode[]>, fixed = {}) =>
    fc
      .tuple(some(props, 2), some(own[tag] ?? {}, 3), children)
      .map(([common, special, nodes]) =>
        createElement(tag, { ...fixed, ...common, ...special }, ...nodes),
      );

  const oneText = fc.tuple(text);
  const leaf = fc.oneof(
    { weight: 7 * textWeight, arbitrary: text },
    {
      weight: 3,
      arbitrary: fc.oneof(...inputTypes.map((type) => element('input', none, { type }))),
    },
    element('img', none),
    element('textarea', none),
    element('select', fc.array(element('option', oneText), { maxLength: 3 })),
    element(
      'svg',
      fc.array(
        oneText.map(([title]) => createElement('title', {}, title)),
        { maxLength: 1 },
      ),
    ),
  );
  const level = (depth: number): fc.Arbitrary<ReactNode[]> => {
    if (depth === 0) return fc.array(leaf, { maxLength: 2 });
    const children = level(depth - 1);
    const parent = fc.oneof(
      ...containers.map((tag) => element(tag, tag === 'br' ? none : children)),
    );
    return fc.array(fc.oneof(leaf, { weight: 2, arbitrary: parent }), {
      minLength: 1,
      maxLength: 3,
    });
  };
  return level(3).map((nodes) => createElement('div', {}, ...nodes));
}
