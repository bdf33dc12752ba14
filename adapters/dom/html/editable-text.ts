/** The text of a `contentEditable` element, which may lie in many nodes. */
import { walkHosts, type HostNode, type HostText } from 'furrow';

export function textRunsOf(host: HostNode): HostText[] {
  const runs: HostText[] = [];
  walkHosts(host, (child) => {
    if (child.isText && !child.hidden) runs.push(child);
  });
  return runs;
}
