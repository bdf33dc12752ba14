/** What is inside a `memo` or a `lazy`. */
import { loadLazy, type Lazy } from '../hosts/react';
import { Tag } from '../renderer/fiber';
import { kindOf } from '../tree/component-type';

export interface Memo {
  readonly type: unknown;
  readonly compare: unknown;
}

export const isMemo = (type: unknown): type is Memo => kindOf(type) === 'react.memo';
export const isLazy = (type: unknown): type is Lazy => kindOf(type) === 'react.lazy';

/** The component that a `lazy` has loaded, else the type itself. It starts the loading. */
export function loaded(type: unknown): unknown {
  if (!isLazy(type)) return type;
  try {
    return loadLazy(type);
  } catch {
    // React is about to ask too. It gets the same promise or error, and knows what to do.
    return type;
  }
}

/** The tag that React would have given a component's fiber. */
export function tagOf(type: unknown): number {
  if (isMemo(type)) return Tag.Memo;
  if (kindOf(type) === 'react.forward_ref') return Tag.ForwardRef;
  const { prototype } = type as { prototype?: { isReactComponent?: unknown } };
  return prototype?.isReactComponent ? Tag.Class : Tag.Function;
}
