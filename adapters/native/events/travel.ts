import { callHandler, eventPath, type HostNode } from 'furrow';

import { publicRefOf } from '../host-ref';
import { handlerProp } from './handlers';
import type { NativeEvent } from './payloads';

/** Takes an event down through the capture handlers to the node, and back up, until it is stopped. */
export function travel(node: HostNode, name: string, event: NativeEvent): void {
  const path = eventPath(node);
  const stops = [
    ...path.toReversed().map((each) => [each, `${name}Capture`] as const),
    ...path.map((each) => [each, name] as const),
  ];
  for (const [each, handler] of stops) {
    if (event.isPropagationStopped()) return;
    event.currentTarget = publicRefOf(each);
    callHandler(each, handlerProp(each.props, handler) ?? handler, event);
  }
}
