/** Between React's elements and Enzyme's nodes. A node looks as it did on React 17. */
import { createElement, isValidElement, type ElementType, type ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';

import { fieldsOf, kindOf } from './element-types';
import { isNode, type AnyElement, type EnzymeNode, type Props } from './nodes';
import { IS_REACT_18 } from './private-fields';

interface Portal {
  key: string | null;
  children: unknown;
  containerInfo: unknown;
}

export const isElement = (value: unknown): value is AnyElement => isValidElement(value);

export function refOf(element: AnyElement): unknown {
  return (IS_REACT_18 ? element.ref : element.props.ref) ?? null;
}

/** React 19 has `ref` among the props, and leaves a class's defaults out until it renders. */
export function classicProps(type: unknown, props: Props): Props {
  if (IS_REACT_18) return props;
  const defaults = Object.entries((kindOf(type) === 'class' && fieldsOf(type).defaultProps) || {});
  const missing = defaults.filter(([name]) => props[name] === undefined);
  if (missing.length === 0 && !('ref' in props)) return props;
  const { ref: _ref, ...rest } = props;
  return Object.freeze({ ...rest, ...Object.fromEntries(missing) });
}

const shaped = new WeakSet<object>();

/**
 * Enzyme compares children by their listed props. An unlisted `ref` still works for React, and
 * a test can read it from the element, as it used to.
 */
function hidingRefs(child: unknown): unknown {
  if (Array.isArray(child)) {
    const children = child.map(hidingRefs);
    return children.every((each, index) => Object.is(each, child[index])) ? child : children;
  }
  if (!isElement(child) || shaped.has(child)) return child;

  const { ref } = child.props;
  const { ref: _ref, ...props } = withRefsHidden(child.props);
  if (ref === undefined && Object.is(props.children, child.props.children)) return child;
  if (ref !== undefined) Object.defineProperty(props, 'ref', { value: ref });
  const fields = Object.getOwnPropertyDescriptors(child as object);
  const copy = Object.defineProperties(
    {},
    { ...fields, ref: { value: ref ?? null }, props: { value: props, enumerable: true } },
  );
  shaped.add(copy);
  return copy;
}

const hidden = new WeakMap<Props, Props>();

function withRefsHidden(props: Props): Props {
  if (IS_REACT_18 || typeof props.children !== 'object') return props;
  if (!hidden.has(props)) {
    const children = hidingRefs(props.children);
    hidden.set(props, children === props.children ? props : { ...props, children });
  }
  return hidden.get(props) ?? props;
}

export const propsForNode = (type: unknown, props: Props): Props =>
  withRefsHidden(classicProps(type, props));

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

const flatten = (value: unknown): unknown[] =>
  isList(value) ? [...value].flatMap(flatten) : [value];

/** The nodes for whatever a component may return, with nothing rendered. */
export function toNodes(value: unknown): unknown {
  if (isList(value)) return flatten(value).map(toNodes);
  if (isElement(value)) return elementToNode(value);
  if (typeof value !== 'object' || kindOf(value) !== 'Portal') return value;

  const { key, children, containerInfo } = value as Portal;
  return portalNode(key, { children, containerInfo }, toNodes(children));
}

export function portalNode(key: string | null, props: Props, rendered: unknown): EnzymeNode {
  const type = Symbol.for('react.portal');
  return {
    nodeType: 'portal',
    type,
    props,
    key: key ?? undefined,
    ref: null,
    instance: null,
    rendered,
  };
}

const warned = new WeakSet<AnyElement>();

/** React 19 says nothing of a missing import until it renders it, which `shallow` never does. */
function warnOfInvalidType(element: AnyElement): void {
  if (IS_REACT_18 || warned.has(element)) return;
  warned.add(element);
  console.error(
    `An element's type is invalid: expected a string or a component, but got ${typeof element.type}. ` +
      'Check its import, and any mock of that module.',
  );
}

export function elementToNode(element: AnyElement): EnzymeNode {
  const { type, key } = element;
  const kind = kindOf(type);
  if (!kind) warnOfInvalidType(element);
  const props = propsForNode(type, element.props);
  return {
    nodeType: kind === 'host' || kind === 'class' ? kind : 'function',
    type,
    props,
    key: key ?? undefined,
    ref: refOf(element),
    instance: null,
    rendered: toNodes(props.children ?? null),
  };
}

/** Unlike `createElement`, React 19's `jsx` gives a function no `defaultProps`. */
export function buildElement(
  type: unknown,
  props: Props,
  ref: unknown,
  key?: string,
): ReactElement {
  const config = ref === null ? props : { ...props, ref };
  if (!IS_REACT_18) return jsx(type as ElementType, config, key);
  return createElement(type as ElementType, key === undefined ? config : { ...config, key });
}

export function nodeToElement(node: unknown): ReactElement | null {
  if (!isNode(node)) return null;
  const element = buildElement(node.type, node.props, node.ref, node.key);
  return IS_REACT_18 ? element : (hidingRefs(element) as ReactElement);
}
