import { errorAtCallSite } from 'furrow';

import { isThenable } from '../../../../src/environment/thenable';
import { define, type EventClass } from '../../../dom/events/event-classes';
import { setTargetField } from '../../../dom/events/target-fields';
import { words } from '../../../dom/html/words';
import { findHost, isStandIn } from '../../../dom/page';
import { RECIPES, type EventRecipe, type EventType } from './event-map';

export type EventTargetNode = Document | Element | Window | Node;

export type CreateFunction = (
  type: string,
  node: EventTargetNode,
  init?: object,
  recipe?: EventRecipe,
) => Event;
export type CreateObject = Record<EventType, (node: EventTargetNode, init?: object) => Event>;

type Fields = Record<string, unknown>;

const CONTROLS = words('input select textarea');

const MISTAKES: [test: (value: object) => boolean, found: string, cure: string][] = [
  [isThenable, 'a Promise object instead of a DOM node', 'Put `await` before the `findBy…` call.'],
  [Array.isArray, 'an Array instead of a DOM node', 'Pick one item, or use `getBy…`.'],
  [(value) => 'logTestingPlaygroundURL' in value, 'a `screen` object', 'Pass what a query gives.'],
];

export function noElement(type: string): Error {
  return errorAtCallSite(`Unable to fire a "${type}" event - please provide a DOM element.`);
}

function windowOf(node: EventTargetNode): Fields {
  const { defaultView, ownerDocument, window } = node as Partial<
    Pick<Document, 'defaultView'> & Pick<Node, 'ownerDocument'> & Pick<Window, 'window'>
  >;
  const found: unknown = defaultView ?? ownerDocument?.defaultView ?? window;
  if (found) return found as Fields;

  const [, mistake, cure] = MISTAKES.find(([test]) => test(Object(node) as object)) ?? [];
  if (mistake) throw errorAtCallSite(`It looks like you passed ${mistake}. ${cure}`);
  throw errorAtCallSite(
    findHost(node)
      ? 'It looks like the window object is not available for the provided node.'
      : `The given node is not an Element, the node type is: ${typeof node}.`,
  );
}

/** Sets the value past the setter that React puts on the node, so that React takes it for the user's. */
function setValue(node: object, value: unknown): void {
  const host = findHost(node);
  if (host && !host.isText && isStandIn(node) && CONTROLS.has(host.type)) {
    return setTargetField(host, 'value', value);
  }
  const setter = [Object.getPrototypeOf(node) as object, node]
    .map((owner) => Object.getOwnPropertyDescriptor(owner, 'value')?.set)
    .find(Boolean);
  if (setter) setter.call(node, value);
  else if (isStandIn(node) && 'value' in node) node.value = value;
  else throw errorAtCallSite('The given element does not have a value setter');
}

function assignTarget(node: object, { value, files, ...others }: Fields = {}): void {
  if (value !== undefined) setValue(node, value);
  if (files !== undefined) define(node, 'files', files);
  Object.assign(node, others);
}

function create(
  type: string,
  node: EventTargetNode,
  given?: object,
  { EventType: className = 'Event', defaultInit }: EventRecipe = {},
): Event {
  if (!node) throw noElement(type);
  const window = windowOf(node);
  const init: Fields = { ...defaultInit, ...given };
  assignTarget(node, init['target'] as Fields | undefined);

  const Class = (window[className] ?? window['Event']) as EventClass;
  const event = new Class(type, init);
  for (const key of ['clipboardData', 'dataTransfer']) {
    if (typeof init[key] === 'object') define(event, key, init[key]);
  }
  return event;
}

/** Makes the event that `fireEvent` would send. Fields under `target` are set on the node at once. */
export const createEvent = Object.assign(
  create,
  Object.fromEntries(
    RECIPES.map(([name, recipe]) => [
      name,
      (node: EventTargetNode, init?: object) => create(name.toLowerCase(), node, init, recipe),
    ]),
  ),
) as CreateFunction as CreateFunction & CreateObject;
