/** What fields take in user-event. */
import type { HostNode } from 'furrow';

import { inputType, isField } from '../../dom/html/input-type';
import { shownText, valueOf } from '../../dom/html/value';
import type { Span } from '../../dom/page';
import type { Edit, TextRules } from '../../dom/user/rules';

/** Digits with up to two minus signs and one point, and a whole exponent. */
function mayBecomeNumber(text: string): boolean {
  const count = (sign: string): number => text.split(sign).length - 1;
  const [, exponent = ''] = text.split('e');
  return /^[\d.e-]*$/.test(text) && count('-') <= 2 && count('.') <= 1 && /^-?\d*$/.test(exponent);
}

/** Reads the digits so far as a time, once there are some for the minutes: `93` is 09:03. */
function asTime(text: string): string | undefined {
  const digits = text.replace(/\D/g, '');
  const [, hours, minutes] = /^([3-9]|[0-2]\d)(\d+)$/.exec(digits) ?? [];
  const capped = (part: string, most: number): string =>
    String(Math.min(Number(part), most)).padStart(2, '0');
  return hours && minutes && `${capped(hours, 23)}:${capped(minutes, 59)}`;
}

function admit(field: HostNode, data: string, span: Span): Edit | undefined {
  const type = inputType(field);
  if (type !== 'number' && type !== 'time') return [data, span];

  const text = shownText(field);
  const next = text.slice(0, span[0]) + data + text.slice(span[1]);
  if (type === 'number') return mayBecomeNumber(next) ? [data, span] : undefined;
  const time = asTime(next);
  if (time === text && span[0] === text.length) return undefined;
  return time ? [time, [0, text.length]] : [data, span];
}

export const text: TextRules = {
  characters: (whole) => whole.split(''),
  backspaced: (character) => character,
  wordCharacter: '\\w',
  selectsMarkup: true,
  isOverwritten: () => false,
  isWhole: (field) => inputType(field) === 'date' || inputType(field) === 'time',
  isNews: (field) => valueOf(field) === shownText(field),
  admit,
  eventData: (node, data, inserted) => (inserted === undefined || isField(node) ? data : null),
  cannotClear: (_, reason) =>
    new Error(
      reason === 'focus'
        ? 'The element to be cleared could not be focused.'
        : 'clear()` is only supported on editable elements.',
    ),
};
