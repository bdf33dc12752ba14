/** What the user's typing changes. */
import type { HostNode, HostText } from 'furrow';

import { textRunsOf } from '../../html/editable-text';
import { isField, isSegmented } from '../../html/input-type';
import type { Span } from '../../page';
import { setData } from './character-data';
import { createText } from './skeleton';
import { stateOf } from './state';
import { shownText, valueOf } from './value';

/** Puts `data` in place of a span of the runs' joined text. */
function spliceRuns(runs: readonly HostText[], data: string, [start, end]: Span): void {
  let offset = 0;
  for (const run of runs) {
    const { text } = run;
    const inserted = start <= offset + text.length ? data : '';
    const next =
      text.slice(0, Math.max(start - offset, 0)) + inserted + text.slice(Math.max(end - offset, 0));
    if (next !== text) setData(run, next);
    if (inserted) data = '';
    offset += text.length;
  }
}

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
