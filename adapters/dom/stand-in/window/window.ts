import { describeValue, type HostNode } from 'furrow';

import { eventClass, FIELDS, type InterfaceName } from '../../events/event-classes';
import { isElement } from '../../html/tree';
import { findHost } from '../../page';
import { refusal } from '../checks/refusal';
import { registryOf } from '../custom-elements/registry';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { hostArgument } from '../nodes/host-argument';
import { StandInTarget } from '../nodes/target';
import { pageSelection } from '../selection/selection';
import { computedStyleOf } from '../styles/declaration-view';
import { cancelAnimationFrame, requestAnimationFrame } from './frames';
import { nodeInterfaces } from './interfaces';
import { postMessage } from './post-message';

function styledElement(value: unknown): HostNode {
  if (isElement(findHost(value))) return hostArgument(value, 'getComputedStyle') as HostNode;
  const advice = `\`getComputedStyle\` expects one of Furrow's nodes, but got ${describeValue(value)}.`;
  throw refusal('TypeError', "The provided value is not of type 'Element'.", advice);
}

/** What a window has because of its document. None of the functions needs a `this`. */
export function windowMembers({
  window,
  document,
}: Record<'window' | 'document', HostNode> = skeleton): Record<string, unknown> {
  const target = new StandInTarget(window);
  const events = (Object.keys(FIELDS) as InterfaceName[]).map((name) => [name, eventClass(name)]);
  return {
    ...nodeInterfaces(),
    ...(Object.fromEntries(events) as object),
    document: standInOf(document),
    customElements: registryOf(document),
    addEventListener: target.addEventListener.bind(target),
    removeEventListener: target.removeEventListener.bind(target),
    dispatchEvent: target.dispatchEvent.bind(target),
    getSelection: pageSelection,
    getComputedStyle: (element: unknown, pseudoElement?: string | null) =>
      computedStyleOf(styledElement(element), pseudoElement),
    requestAnimationFrame,
    cancelAnimationFrame,
    innerWidth: 1024,
    innerHeight: 768,
    outerWidth: 1024,
    outerHeight: 768,
    screenX: 0,
    screenY: 0,
    screenLeft: 0,
    screenTop: 0,
    name: '',
    status: '',
    frameElement: null,
    devicePixelRatio: 1,
    scrollX: 0,
    scrollY: 0,
    pageXOffset: 0,
    pageYOffset: 0,
    scroll(): void {},
    scrollTo(): void {},
    scrollBy(): void {},
    focus(): void {},
    blur(): void {},
    postMessage: postMessage.bind(null, window),
    moveBy(): void {},
    moveTo(): void {},
    resizeBy(): void {},
    resizeTo(): void {},
    stop(): void {},
    // Nobody answers a dialog. These are here for a test to spy on.
    alert(): void {},
    confirm: () => false,
    prompt: () => null,
    open: () => null,
    close(): void {},
    print(): void {},
  };
}

/** What `ownerDocument.defaultView` is without `mockDocument`. It shows the globals too. */
export function createWindow(): object {
  return new Proxy(Object.assign(new StandInTarget(skeleton.window), windowMembers()), {
    get: (own, key): unknown => Reflect.get(key in own ? own : globalThis, key),
  });
}
