import type { HostNode } from 'furrow';

import { emit } from '../../events/emit';
import { pageRules } from '../../rules';
import { currentUrl, URL } from '../model/address';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';

/** Every window has the page's origin. A message for another origin is lost. */
export function postMessage(
  window: HostNode,
  data: unknown,
  to: string | WindowPostMessageOptions = '/',
): void {
  const target = typeof to === 'string' ? to : (to?.targetOrigin ?? '/');
  const { origin } = currentUrl();
  const isForAnyone = target === '*' || target === '/';
  if (!isForAnyone && !URL.canParse(target)) {
    throw new DOMException(
      `\`postMessage\` expects an origin or '*', but got '${target}'.`,
      'SyntaxError',
    );
  }
  if (!isForAnyone && new URL(target).origin !== origin) return;

  const sender = pageRules().namesMessageSender && { origin, source: standInOf(skeleton.window) };
  setTimeout(() => emit(window, 'message', { data, ...sender }));
}
