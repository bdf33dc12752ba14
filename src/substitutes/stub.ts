import type { ReactNode } from 'react';

import { isThenable } from '../environment/thenable';
import type { Fiber } from '../renderer/fiber';
import { substitute } from '../renderer/substitute';
import { kindOf, typeName } from '../tree/component-type';
import { tagOf } from './layers';

/** Has a fiber of `type` render its children, and run none of its own code. */
export function stub(fiber: Fiber, type: unknown): void {
  const original = { tag: tagOf(type), type, isStub: true };
  // To build a component stack, React calls a component with no props.
  substitute(fiber, (props) => onlyNodes(props?.['children']), original, typeName(type));
}

/** Leaves out the children that only the real component could use: functions and data. */
function onlyNodes(children: unknown): ReactNode {
  if (typeof children === 'function' || typeof children === 'symbol') return null;
  if (typeof children !== 'object' || children === null) return children as ReactNode;
  if (kindOf(children)) return isNodeKind(children) ? (children as ReactNode) : null;
  if (isThenable(children) || children instanceof Map || !(Symbol.iterator in children))
    return null;
  return Array.from(children as Iterable<unknown>, onlyNodes);
}

function isNodeKind(value: object): boolean {
  return /(element|portal)$/.test(kindOf(value) ?? '');
}
