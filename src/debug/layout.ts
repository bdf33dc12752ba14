/** Where lines break. Snapshots store the result, so none of this depends on the terminal. */
import { clip } from '../environment/clip';

export const INDENT = '  ';

const WIDTH = 80;
const STACKED_PROP_COUNT = 6;

export function indent(text: string, by: string): string {
  return by + text.replaceAll('\n', `\n${by}`);
}

/** An opening tag, with its props on the tag's line, or one per line. */
export function openTag(
  name: string,
  props: string[],
  margin: string,
  selfClosing: boolean,
): string {
  const start = `${margin}<${name}`;
  const inline = props.join(' ');
  if (props.length === 0) return start + (selfClosing ? ' />' : '>');

  const fits =
    props.length < STACKED_PROP_COUNT &&
    !inline.includes('\n') &&
    start.length + inline.length < WIDTH;
  if (fits) return `${start} ${inline}${selfClosing ? ' />' : '>'}`;

  const stacked = indent(props.join('\n'), margin + INDENT);
  return `${start}\n${stacked}\n${margin}${selfClosing ? '/>' : '>'}`;
}

/** The items of an array, object, set or map between their brackets. */
export function list(open: string, items: string[], close: string, column: number): string {
  if (items.length === 0) return open + close;

  const inline = items.join(', ');
  if (column + inline.length <= WIDTH && !inline.includes('\n'))
    return `${open} ${inline} ${close}`;
  return `${open}\n${indent(items.join(',\n'), INDENT)},\n${close}`;
}

const LISTED = 20;
const ITEM_LENGTH = 400;

/** A list for a message, one item a line, that ends by saying how many more there are. */
export function bullets<Item>(items: readonly Item[], print: (item: Item) => string): string {
  const lines = items.slice(0, LISTED).map((item) => `- ${clip(print(item), ITEM_LENGTH)}`);
  if (items.length > LISTED) lines.push(`… and ${items.length - LISTED} more`);
  return lines.join('\n');
}
