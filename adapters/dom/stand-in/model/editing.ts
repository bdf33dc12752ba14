/** What the user's typing changes. */
import type { HostNode } from 'furrow';

import type { Span } from '../../page';
import { stateOf } from './state';
import { shownText, valueOf } from './value';

export function replaceText(field: HostNode, data: string, span: Span): void {
  const state = stateOf(field);
  const text = shownText(field);
  state.valueBeforeEdit ??= valueOf(field);
  state.text = text.slice(0, span[0]) + data + text.slice(span[1]);
  state.isEdited = true;
}
