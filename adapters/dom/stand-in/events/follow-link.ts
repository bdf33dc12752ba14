import type { HostNode } from 'furrow';

import { actionRules } from '../../rules';
import { getAttribute } from '../model/attributes';
import { documentOf } from '../model/documents';
import { skeleton } from '../model/skeleton';
import { session } from '../window/history';
import { later } from '../window/pending';

/** HTML, "Following hyperlinks". No other window ever opens, and a frame goes nowhere. */
export function followLink(link: HostNode): void {
  const href = getAttribute(link, 'href');
  const isForThisWindow = /^(_self|_parent|_top|)$/i.test(getAttribute(link, 'target') ?? '');
  if (href === null || !isForThisWindow || documentOf(link) !== skeleton.document) return;

  const follow = session.linkTo?.(href);
  if (follow && actionRules().defersDefaultActions) later(follow);
  else follow?.();
}
