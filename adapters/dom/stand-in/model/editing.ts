/** What the user's typing changes. */
import type { HostNode } from 'furrow';

import { spliceRuns, textRunsOf } from '../../html/editable-text';
import { isField, isSegmented } from '../../html/input-type';
import type { Span } from '../../page';
import { createText } from './skeleton';
import { stateOf } from './state';
import { shownText, valueOf } from './value';

export function replaceText(node: HostNode, data: string, span: Span): void {
  if (isField(node)) {
    const state = stateOf(node);
    const text = shownText(node);
    // A date sends its `change` at once, and owes none.
    if (!isSegmented(node)) state.valueBeforeEdit ??= valueOf(node);
    state.text = text.slice(0, span[0]) + data + text.slice(span[1]);
    state.isEdited = true;
    return;
  }
  const runs = textRunsOf(node);
  if (runs.length === 0) node.insert(createText(data));
  else spliceRuns(runs, data, span);
}
