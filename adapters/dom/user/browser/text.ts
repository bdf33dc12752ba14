/** What a browser's fields take. */
import { graphemes } from '#core';
import { type HostNode, printTag } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { inputType, isSegmented } from '../../html/input-type';
import { shownText, valueOf } from '../../html/value';
import type { Span } from '../../page';
import { hasText } from '../edit';
import type { Edit, TextRules } from '../rules';

function admit(field: HostNode, data: string, span: Span): Edit | undefined {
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

function obstacleIn(target: HostNode): string {
  if (!hasText(target)) return 'it holds no text that a user could edit';
  return `it is ${hasAttribute(target, 'readonly') ? 'read-only' : 'disabled'}`;
}

export const text: TextRules = {
  characters: graphemes,
  // An accent comes off its letter. An emoji, a flag or a keycap goes whole.
  backspaced: (character) =>
    /[\p{Extended_Pictographic}\p{RI}\p{VS}\u20e3]/u.test(character)
      ? character
      : (Array.from(character).at(-1) ?? ''),
  wordCharacter: '[\\p{L}\\p{M}\\p{N}_]',
  selectsMarkup: false,
  isOverwritten: isSegmented,
  isWhole: isSegmented,
  isNews: (field, before) => valueOf(field) !== before,
  admit,
  eventData: (_, data, inserted = data) => inserted || null,
  cannotClear(target, reason) {
    const obstacle = reason === 'focus' ? 'it does not take the focus' : obstacleIn(target);
    return new Error(
      `Cannot clear ${printTag(target)}: ${obstacle}. \`clear\` is only supported on editable elements.`,
    );
  },
};
