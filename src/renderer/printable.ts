/**
 * Jest 29 does not know React 19's elements, and prints each with the fiber that made it. So in data
 * for a snapshot, an element becomes an equal one whose `toJSON` gives the form that Jest 29 knows.
 */
import { isPlainObject } from '../environment/plain-object';

const ELEMENT = Symbol.for('react.transitional.element');
const OLD_ELEMENT = Symbol.for('react.element');

/** React 19 gives a provider the mark that a consumer had. */
const OLD_MARKS = new Map<unknown, symbol>([
  [Symbol.for('react.context'), Symbol.for('react.provider')],
  [Symbol.for('react.consumer'), Symbol.for('react.context')],
]);

interface Marked {
  $$typeof?: symbol;
  type?: Marked | undefined;
  props?: object;
}

/** What each object became. One serves a whole tree, whose nodes often share their data. */
export type Copies = Map<object, object>;

/** `value`, with the elements in its lists and plain objects replaced. What holds none is kept. */
export function printable<Value>(value: Value, copies: Copies): Value {
  if (typeof value !== 'object' || value === null) return value;

  let copy = copies.get(value);
  if (!copy) {
    // Ends a cycle.
    copies.set(value, value);
    if (Array.isArray(value)) copy = copyList(value, copies);
    else copy = isPlainObject(value) ? copyPlain(value, copies) : value;
    copies.set(value, copy);
  }
  return copy as Value;
}

function copyList(list: unknown[], copies: Copies): unknown[] {
  const isSame = list.every((item) => Object.is(printable(item, copies), item));
  return isSame ? list : list.map((item) => printable(item, copies));
}

function copyPlain(source: object, copies: Copies): object {
  const mark = dataOf(source, '$$typeof');
  if (mark) return mark === ELEMENT ? copyElement(source) : source;

  let copy: object | undefined;
  for (const key of Object.keys(source)) {
    const value = dataOf(source, key);
    const printed = printable(value, copies);
    if (Object.is(printed, value)) continue;
    copy ??= { ...source };
    Reflect.set(copy, key, printed);
  }
  return copy ?? source;
}

/** Reads a property without running a getter. */
export function dataOf(source: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(source, key)?.value;
}

function copyElement(element: Marked): object {
  const toJSON = (): Marked => {
    const mark = OLD_MARKS.get(element.type?.$$typeof);
    const type = mark ? { $$typeof: mark } : element.type;
    return { $$typeof: OLD_ELEMENT, type, props: printable({ ...element.props }, new Map()) };
  };
  const descriptors = Object.getOwnPropertyDescriptors(element);
  return Object.defineProperties({}, { ...descriptors, toJSON: { value: toJSON } });
}
