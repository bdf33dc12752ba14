import { emit } from '../../events/emit';
import { pageRules } from '../../rules';
import { currentUrl, URL } from '../model/address';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';

/** The window can only post to itself. A message for another origin is lost. */
export function postMessage(data: unknown, to: string | WindowPostMessageOptions = '/'): void {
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
  setTimeout(() => emit(skeleton.window, 'message', { data, ...sender }));
}
