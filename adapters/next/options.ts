import { describeValue, misuse } from 'furrow';

export type Params = Readonly<Record<string, string | readonly string[]>>;

export interface MockRouterOptions {
  /** What `useParams` gives. Where the values are segments of the URL, they follow it. */
  params?: Params | undefined;
  /** What `headers()` gives. */
  headers?: Readonly<Record<string, string>> | Iterable<readonly [string, string]> | undefined;
  /** What `cookies()` gives, by name. */
  cookies?: Readonly<Record<string, string>> | undefined;
}

const isText = (value: unknown): boolean => typeof value === 'string';

/** For each option: what its values must be. */
const VALUES: Record<string, [test: (value: unknown) => boolean, expected: string]> = {
  params: [(value) => [value].flat().every(isText), 'a string, or a list of them'],
  headers: [isText, 'a string'],
  cookies: [isText, 'a string'],
};

export function checkOptions(options: MockRouterOptions): void {
  checkObject('The options of `mockRouter`', options);
  for (const [name, given] of Object.entries(options) as [string, object | undefined][]) {
    const rule = Object.hasOwn(VALUES, name) ? VALUES[name] : undefined;
    if (!rule) {
      throw misuse(
        `\`mockRouter\` has no option \`${name}\`. It has \`params\`, \`headers\` and \`cookies\`.`,
      );
    }
    if (given === undefined) continue;
    if (name === 'headers' && typeof given === 'object' && Symbol.iterator in Object(given))
      continue;
    checkObject(`\`${name}\``, given);
    for (const [key, value] of Object.entries(given)) {
      if (rule[0](value)) continue;
      throw misuse(`\`${name}.${key}\` must be ${rule[1]}, but it is ${describeValue(value)}.`);
    }
  }
}

function checkObject(subject: string, value: unknown): void {
  if (Object.prototype.toString.call(value) === '[object Object]') return;
  throw misuse(`${subject} must be a plain object, and not ${describeValue(value)}.`);
}
