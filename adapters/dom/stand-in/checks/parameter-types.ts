/** What each type in a signature takes, and what the method then gets: Web IDL, "ECMAScript binding". */
import { isNativeEvent } from '../../events/native-event';
import { isElement } from '../../html/tree';
import { findHost, realDocument } from '../../page';
import { StandInAttribute } from '../nodes/attribute-nodes';
import { isRange } from '../selection/range';
import { asText } from './refusal';

export interface ParameterType {
  readonly takes?: (value: unknown) => boolean;
  /** How jsdom says that it does not. */
  readonly problem?: string;
  /** What the advice says that it expects. */
  readonly expected?: string;
  readonly convert?: (value: unknown) => unknown;
}

function isNode(value: unknown): boolean {
  const host = findHost(value);
  if (host) return host.isText || host.type !== '#window';
  return value instanceof StandInAttribute || (!!realDocument() && value instanceof Node);
}

const isObject = (value: unknown): value is object => Object(value) === value;

function instanceOf(name: string, expected: string, takes: (value: unknown) => boolean) {
  return { takes, problem: `is not of type '${name}'.`, expected };
}

export const PARAMETER_TYPES: Record<string, ParameterType> = {
  any: {},
  text: {
    takes: (value) => typeof value !== 'symbol',
    problem: 'is a symbol, which cannot be converted to a string.',
    convert: asText,
  },
  integer: { convert: (value) => (value as number) | 0 },
  /** So -1 is past any end. */
  index: { convert: (value) => (value as number) >>> 0 },
  object: { takes: isObject, problem: 'is not an object.' },
  Attr: instanceOf('Attr', 'an attribute', (value) => value instanceof StandInAttribute),
  Element: instanceOf('Element', 'an element', (value) => isElement(findHost(value))),
  Event: instanceOf('Event', 'an event', isNativeEvent),
  Node: instanceOf('Node', "one of Furrow's nodes", isNode),
  Range: instanceOf('Range', 'a range', isRange),
  option: {
    takes(value) {
      const host = findHost(value);
      return isElement(host) && (host.type === 'option' || host.type === 'optgroup');
    },
    problem: 'is not of any supported type.',
    expected: 'an <option> or an <optgroup>',
  },
};
