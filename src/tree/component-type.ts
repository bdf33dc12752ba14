import { isValidElement, type JSXElementConstructor } from 'react';

import { contentOfLazy, contextBehind } from '../hosts/react';

import { describeValue } from '../environment/describe-value';

/** A host tag, or a component of any kind. */
export type ElementType = string | JSXElementConstructor<never>;

interface Wrapper {
  $$typeof?: symbol;
  displayName?: unknown;
  name?: unknown;
  type?: unknown;
  render?: unknown;
}

/** React's mark on an element or a wrapped component, such as `react.memo`. */
export const kindOf = (type: unknown): string | undefined =>
  (type as Wrapper | null)?.$$typeof?.description;

function contextName(type: Wrapper): string {
  const { displayName } = contextBehind(type) ?? type;
  return typeof displayName === 'string' ? displayName : 'Context';
}

const WRAPPER_NAMES: Record<string, (type: Wrapper) => string> = {
  'react.memo': ({ type }) => ownName(type) || 'Memo',
  'react.forward_ref': ({ render }) => ownName(render) || 'ForwardRef',
  'react.lazy': (type) => ownName(contentOfLazy(type)) || 'Lazy',
  'react.provider': (type) => `${contextName(type)}.Provider`,
  'react.consumer': (type) => `${contextName(type)}.Consumer`,
  // React 18 gives this mark to a consumer, which points at its context; React 19, to a provider.
  'react.context': (type) =>
    contextBehind(type) ? `${contextName(type)}.Consumer` : `${contextName(type)}.Provider`,
};

function ownName(type: unknown): string {
  if (typeof type === 'string') return type;
  if (typeof type === 'symbol') {
    const words = type.description?.replace('react.', '') ?? '';
    return words.replace(/(?:^|_)(\w)/g, (_, letter: string) => letter.toUpperCase());
  }

  const wrapper = Object(type) as Wrapper;
  const kind = kindOf(wrapper) ?? '';
  if (wrapper.displayName && typeof wrapper.displayName === 'string' && kind !== 'react.context') {
    return wrapper.displayName;
  }
  return WRAPPER_NAMES[kind]?.(wrapper) ?? (typeof wrapper.name === 'string' ? wrapper.name : '');
}

/** The display name, else the name of the function inside. */
export function typeName(type: unknown): string {
  return ownName(type) || 'Anonymous';
}

/** The name in React's own messages, which mark a `forwardRef`. Empty if there is none. */
export function nameInReact(type: unknown): string {
  const { displayName, render, type: inner } = Object(type) as Wrapper;
  if (kindOf(type) === 'react.lazy') return nameInReact(contentOfLazy(type as object));
  if (displayName) return ownName(type);
  if (kindOf(type) === 'react.memo') return nameInReact(inner) || 'Memo';
  const isNamedForwardRef = kindOf(type) === 'react.forward_ref' && ownName(render);
  return isNamedForwardRef ? `ForwardRef(${ownName(render)})` : ownName(type);
}

/** Whether `type` is `wanted`, or a `memo` around it. */
export function isOrMemoizes(type: unknown, wanted: unknown): boolean {
  if (type === wanted) return true;
  return (
    typeof type === 'object' &&
    kindOf(type) === 'react.memo' &&
    isOrMemoizes((type as Wrapper).type, wanted)
  );
}

/** Whether elements of this type show in the component view. Fragments and providers do not. */
export function isVisibleType(type: unknown): type is ElementType {
  if (typeof type === 'string' || typeof type === 'function') return true;
  return ['react.memo', 'react.forward_ref', 'react.lazy'].includes(kindOf(type) ?? '');
}

/** Completes "… must be a component, but". `whyNotOwn` tells why one of React's own will not do. */
export function problemWithComponent(type: unknown, whyNotOwn: string): string | undefined {
  if (isVisibleType(type)) return undefined;
  if (isValidElement(type)) return `it is JSX. Pass \`${typeName(type.type)}\` itself.`;
  if (typeof type === 'symbol' || kindOf(type)) {
    return `\`${typeName(type)}\` is React's own, and ${whyNotOwn}.`;
  }
  return `it is ${describeValue(type)}. Check the component's import, and its export.`;
}
