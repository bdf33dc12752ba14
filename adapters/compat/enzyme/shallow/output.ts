/** What each kind of element gives under `shallow`, when it is neither a class nor a host. */
import { cloneElement, createElement, Suspense, type ReactElement, type ReactNode } from 'react';

import { fieldsOf, kindOf } from '../element-types';
import { isElement } from '../elements';
import type { Props } from '../nodes';
import { defaultOfProvider, providerOfConsumer } from '../private-fields';

interface Input {
  type: unknown;
  props: Props;
  ref: unknown;
  context: Props;
  /** By provider. Enzyme carries these from a wrapper to the ones that `dive` makes. */
  providerValues: Map<unknown, unknown>;
  suspenseFallback: boolean;
}

function replaceLazy(child: unknown, fallback: unknown): unknown {
  if (Array.isArray(child)) return child.map((each) => replaceLazy(each, fallback));
  if (!isElement(child)) return child;
  if (kindOf(child.type) === 'lazy') return fallback;
  if (child.props.children === undefined) return child;
  const children = [replaceLazy(child.props.children, fallback)].flat() as ReactNode[];
  return cloneElement(child as ReactElement, undefined, ...children);
}

export const OUTPUT: Record<string, (input: Input) => unknown> = {
  function: ({ type, props, context }) =>
    (type as (props: Props, context: Props) => unknown)(props, context),
  ForwardRef: ({ type, props, ref }) => fieldsOf(type).render?.call(undefined, props, ref),
  ContextProvider({ type, props, providerValues }) {
    providerValues.set(type, props.value);
    return props.children;
  },
  ContextConsumer({ type, props, providerValues }) {
    const provider = providerOfConsumer(type as object);
    const value = providerValues.has(provider)
      ? providerValues.get(provider)
      : defaultOfProvider(provider);
    return (props.children as (value: unknown) => unknown)(value);
  },
  Suspense({ props, suspenseFallback }) {
    const element = createElement(Suspense, props);
    return suspenseFallback ? replaceLazy(element, props.fallback) : element;
  },
};
