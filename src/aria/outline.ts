/** Writes YAML as Playwright writes it, so that a snapshot can pass between the two. */
import { STATES, type AriaChild, type AriaNode, type StateName } from './aria-node';

/** One item of a YAML list: `key`, `key: value`, or a key with a list below it. */
export interface Item {
  readonly key: string;
  readonly value?: string;
  readonly items?: readonly Item[];
}

/** YAML allows a key no more than 1,024 characters. */
const NAME_LIMIT = 900;

/** What YAML would not read back as the same plain text. */
const NEEDS_QUOTES = [
  /^$|^\s|\s$/,
  /^[-&*[\],?!>|@"'#%]/,
  /:(\s|$)|\s#|[{}`]/,
  /(?!\t)\p{Cc}/u,
  /^(y|n|yes|no|true|false|on|off|null|~|[-+]?\.(inf|nan))$/i,
];

const ESCAPES: Record<string, string> = {
  '\\': '\\',
  '"': '"',
  '\b': 'b',
  '\f': 'f',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
};

function needsQuotes(text: string): boolean {
  return NEEDS_QUOTES.some((pattern) => pattern.test(text)) || !Number.isNaN(Number(text));
}

function printKey(key: string): string {
  return needsQuotes(key) ? `'${key.replaceAll("'", "''")}'` : key;
}

function printScalar(text: string): string {
  if (!needsQuotes(text)) return text;
  const escape = (char: string): string =>
    `\\${ESCAPES[char] ?? `x${char.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
  return `"${text.replace(/[\\"\p{Cc}]/gu, escape)}"`;
}

export function printItems(items: readonly Item[], margin = ''): string {
  return items.map((item) => printItem(item, margin)).join('\n');
}

function printItem({ key, value, items = [] }: Item, margin: string): string {
  const start = `${margin}- ${printKey(key)}`;
  const text = items.length === 1 && items[0]?.key === 'text' ? items[0].value : value;
  if (text !== undefined) return `${start}: ${printScalar(text)}`;
  return items.length > 0 ? `${start}:\n${printItems(items, `${margin}  `)}` : start;
}

/** `heading "Seeds" [level=2]`. */
export function keyOf({ role, name, states }: AriaNode): string {
  const marks = (Object.keys(STATES) as StateName[])
    .filter((state) => states[state])
    .map((state) => (states[state] === true ? `[${state}]` : `[${state}=${states[state]}]`));
  const names = name && name.length <= NAME_LIMIT ? [JSON.stringify(name)] : [];
  return [role, ...names, ...marks].join(' ');
}

export function propertyItems({ properties }: Pick<AriaNode, 'properties'>): Item[] {
  return Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : [{ key: `/${name}`, value }],
  );
}

export function itemOf(child: AriaChild): Item {
  if (typeof child === 'string') return { key: 'text', value: child };
  return { key: keyOf(child), items: [...propertyItems(child), ...child.children.map(itemOf)] };
}
