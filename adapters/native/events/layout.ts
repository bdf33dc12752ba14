import { instancesWithRef } from '#core';
import { batch, callHandler, flush, targetOf, type Handle } from 'furrow';

import { checkNumbers } from '../check-numbers';
import { checkHandler } from './check-handler';
import { handlerProp } from './handlers';
import { layoutEvent, type Layout } from './payloads';
import { rememberAll } from './remember';

/**
 * Tells a view of its place and size. The event does not bubble, so the view needs the handler,
 * or a ref to be measured by.
 */
export function fireLayout(element: Handle, layout: Partial<Layout> = {}): unknown {
  flush();
  const view = targetOf(element, 'fireEvent.layout');
  checkNumbers('fireEvent.layout', layout, ['x', 'y', 'width', 'height']);
  const hasRef = instancesWithRef(view).length > 0 || Boolean(view.props['ref']);
  const prop = hasRef
    ? (handlerProp(view.props, 'onLayout') ?? 'onLayout')
    : checkHandler('fireEvent.layout', view, 'onLayout');

  const event = layoutEvent(layout);
  rememberAll(view, 'onLayout', event);
  return batch(() => callHandler(view, prop, event));
}
