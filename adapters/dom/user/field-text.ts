/** What a browser's fields take. */
import type { HostNode } from 'furrow';

import { inputType } from '../html/input-type';
import { shownText } from '../html/value';
import type { Span } from '../page';

/** The text that goes in, and the part of the old text that it replaces. */
type Edit = readonly [inserted: string, span: Span];

/** What the field makes of `data` in place of a span, unless it refuses. */
export function admit(field: HostNode, data: string, span: Span): Edit | undefined {
  const type = inputType(field);
  if (data && type === 'number') {
    const text = shownText(field);
    const next = text.slice(0, span[0]) + data + text.slice(span[1]);
    return /^[-+]?\d*\.?\d*(e[-+]?\d*)?$/i.test(next) ? [data, span] : undefined;
  }
  // A browser moves from the hours to the minutes on its own.
  if (type === 'time' && /^\d\d$/.test(shownText(field).slice(0, span[0])) && /^\d/.test(data)) {
    return [`:${data}`, span];
  }
  const lines = data.replace(/\r\n?/g, '\n');
  return [type ? lines.replace(/\n+$/, '').replaceAll('\n', ' ') : lines, span];
}

/** What one Backspace deletes. An accent comes off its letter. An emoji, a flag or a keycap goes whole. */
export function backspaced(character: string): string {
  return /[\p{Extended_Pictographic}\p{RI}\p{VS}\u20e3]/u.test(character)
    ? character
    : (Array.from(character).at(-1) ?? '');
}
