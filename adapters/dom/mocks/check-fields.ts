/** A field that has no effect would leave a test checking something else than it says. */
import { describeValue, misuse } from 'furrow';

export type FieldRule = readonly [expected: string, test: (value: unknown) => boolean];

export const POSITION: FieldRule = ['a number of pixels', Number.isFinite];

export const SIZE: FieldRule = [
  'a number of pixels, 0 or more',
  (value) => Number.isFinite(value) && (value as number) >= 0,
];

export function oneOf(...values: (boolean | string)[]): FieldRule {
  const names = values.map((value) => (typeof value === 'string' ? `'${value}'` : value));
  return [`one of ${names.join(', ')}`, (value) => values.includes(value as string)];
}

export function checkObject(caller: string, given: unknown, expected: string): void {
  if (Object.prototype.toString.call(given) === '[object Object]') return;
  throw misuse(`\`${caller}\` expects ${expected}, but got ${describeValue(given)}.`);
}

type Defined<Fields> = { [Name in keyof Fields]?: Exclude<Fields[Name], undefined> };

/** Throws for an unknown field or a wrong value. Returns a copy without those that are `undefined`. */
export function checkFields<Fields extends object>(
  caller: string,
  given: Fields,
  rules: Record<keyof Fields, FieldRule>,
): Defined<Fields> {
  const known = `\`{ ${Object.keys(rules).join(', ')} }\``;
  checkObject(caller, given, `an object with any of ${known}`);
  const fields = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of fields) {
    if (!Object.hasOwn(rules, name)) {
      throw misuse(`\`${caller}\` knows no \`${name}\`. It takes any of ${known}.`);
    }
    const [expected, test] = rules[name as keyof Fields];
    if (!test(value)) {
      throw misuse(
        `For \`${caller}\`, \`${name}\` must be ${expected}, but it is ${describeValue(value)}.`,
      );
    }
  }
  return Object.fromEntries(fields) as Defined<Fields>;
}
