import {
  batch,
  callHandler,
  describeValue,
  flush,
  misuse,
  targetOf,
  type Handle,
  type Props,
} from 'furrow';

import { checkHandler } from './check-handler';
import { layoutEvent, type Layout } from './payloads';
import { rememberAll } from './remember';

const PARTS = ['x', 'y', 'width', 'height'];

/** Tells a view of its place and size. The event does not bubble, so the view needs the handler. */
export function fireLayout(element: Handle, layout: Partial<Layout> = {}): unknown {
  flush();
  const view = targetOf(element, 'fireEvent.layout');
  checkLayout(layout);
  const prop = checkHandler('fireEvent.layout', view, 'onLayout');

  const event = layoutEvent(layout);
  rememberAll(view, 'onLayout', event);
  return batch(() => callHandler(view, prop, event));
}

function checkLayout(layout: unknown): void {
  const expects = '`fireEvent.layout` expects any of `{ x, y, width, height }`';
  if (typeof layout !== 'object' || layout === null) {
    throw misuse(`${expects}, but got ${describeValue(layout)}.`);
  }
  for (const [name, value] of Object.entries(layout as Props)) {
    if (!PARTS.includes(name)) throw misuse(`${expects}, but got \`${name}\`.`);
    if (value === undefined || Number.isFinite(value)) continue;
    throw misuse(`\`${name}\` must be a finite number, but it is ${describeValue(value)}.`);
  }
}
