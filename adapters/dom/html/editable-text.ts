/** The text of a `contentEditable` element, which may lie in many nodes. */
import { walkHosts, type HostNode, type HostText } from 'furrow';

import type { Span } from '../page';

export function textRunsOf(host: HostNode): HostText[] {
  const runs: HostText[] = [];
  walkHosts(host, (child) => {
    if (child.isText) runs.push(child);
  });
  return runs;
}

/** Puts `data` in place of a span of the runs' joined text. */
export function spliceRuns(runs: readonly HostText[], data: string, [start, end]: Span): void {
  let offset = 0;
  for (const run of runs) {
    const { text } = run;
    const inserted = start <= offset + text.length ? data : '';
    const next =
      text.slice(0, Math.max(start - offset, 0)) + inserted + text.slice(Math.max(end - offset, 0));
    if (next !== text) run.text = next;
    if (inserted) data = '';
    offset += text.length;
  }
}
