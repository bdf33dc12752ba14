/** React's `Simulate`, which React 19 removed: it calls React's handlers, and touches no listener. */
import { handlerNameOf, reactNameOf } from '../event-names';
import type { Props } from '../nodes';
import { fiberOfNode, propsOfNode } from '../private-fields';
import { isHost } from './host-nodes';

const NOT_BUBBLING = /^on(Mouse|Pointer)(Enter|Leave)$/;
const BLOCKED_WHEN_DISABLED =
  /^on(Click|DoubleClick|Mouse(Down|Move|Up))(Capture)?$|^onMouseEnter$/;
const CONTROLS = new Set(['button', 'input', 'select', 'textarea']);

class SyntheticEvent {
  currentTarget: Element | null = null;
  defaultPrevented: boolean | undefined;
  timeStamp = Date.now();
  nativeEvent: object;
  isDefaultPrevented = (): boolean => false;
  isPropagationStopped = (): boolean => false;

  constructor(
    public type: string,
    public target: Element,
  ) {
    this.nativeEvent = { type, target };
  }

  preventDefault(): void {
    this.defaultPrevented = true;
    (this.nativeEvent as Partial<Event> | null)?.preventDefault?.();
    this.isDefaultPrevented = () => true;
  }

  stopPropagation(): void {
    (this.nativeEvent as Partial<Event> | null)?.stopPropagation?.();
    this.isPropagationStopped = () => true;
  }

  persist(): void {}

  isPersistent(): boolean {
    return true;
  }
}

type Listener = [node: Element, handler: (event: SyntheticEvent) => void];

/** From the target up, through portals. */
function pathFrom(target: Element): Element[] {
  const path: Element[] = [];
  for (let fiber = fiberOfNode(target) ?? null; fiber; fiber = fiber.return) {
    if (isHost(fiber) && fiber.stateNode) path.push(fiber.stateNode as Element);
  }
  return path;
}

function listenersOn(path: Element[], name: string): Listener[] {
  return path.flatMap((node): Listener[] => {
    const { disabled, [name]: handler } = propsOfNode(node) ?? {};
    if (!handler || (disabled && CONTROLS.has(node.localName) && BLOCKED_WHEN_DISABLED.test(name)))
      return [];
    if (typeof handler === 'function') return [[node, handler as Listener[1]]];
    throw new Error(
      `Expected \`${name}\` listener to be a function, instead got a value of \`${typeof handler}\` type.`,
    );
  });
}

/** A handler that throws does not stop the others. The first error is thrown at the end. */
export function callHandlers(target: Element, type: string, mock: Props): void {
  const name = handlerNameOf(type);
  const path = pathFrom(target);
  const listeners = NOT_BUBBLING.test(name)
    ? listenersOn(path.slice(0, 1), name)
    : [...listenersOn(path.toReversed(), `${name}Capture`), ...listenersOn(path, name)];

  const event = Object.assign(new SyntheticEvent(reactNameOf(type).toLowerCase(), target), mock);
  const errors: unknown[] = [];
  for (const [node, handler] of listeners) {
    if (event.isPropagationStopped()) break;
    event.currentTarget = node;
    try {
      handler(event);
    } catch (error) {
      errors.push(error);
    }
  }
  event.currentTarget = null;
  if (errors.length > 0) throw errors[0];
}

/** A test may set a field's value by hand before the event. A controlled field then takes it back. */
export function restoreControlled(target: Element): void {
  if (!CONTROLS.has(target.localName)) return;
  const field = target as HTMLInputElement;
  // To check one radio button is to uncheck another.
  for (const each of [field, ...radioGroupOf(field)]) {
    const { checked } = propsOfNode(each) ?? {};
    if (typeof checked === 'boolean') each.checked = checked;
  }

  const { value, multiple } = propsOfNode(field) ?? {};
  if (multiple || (typeof value !== 'string' && typeof value !== 'number')) return;
  // React leaves `1.0` in a field for the number 1, since more digits may follow.
  const isSameNumber = field.type === 'number' && field.value && Number(field.value) === value;
  if (!isSameNumber && field.value !== String(value)) field.value = String(value);
}

function radioGroupOf(field: HTMLInputElement): HTMLInputElement[] {
  if (field.type !== 'radio' || !field.name) return [];
  const inputs = [...(field.getRootNode() as ParentNode).querySelectorAll('input')];
  return inputs.filter(
    ({ type, name, form }) => type === 'radio' && name === field.name && form === field.form,
  );
}
