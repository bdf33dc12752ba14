import type { Component, ErrorInfo } from 'react';

import { kindOf, nameOf } from './element-types';
import type { EnzymeNode } from './nodes';

type Place = Pick<EnzymeNode, 'type' | 'instance'>;

interface BoundaryType {
  getDerivedStateFromError?: (error: unknown) => object;
}

function isBoundary({ type, instance }: Place): boolean {
  if (kindOf(type) !== 'class' || !instance) return false;
  return (
    'getDerivedStateFromError' in (type as object) || 'componentDidCatch' in (instance as object)
  );
}

/** In React 16's form, and ending in the name that suites know Enzyme's root by. */
function componentStackOf(path: Place[]): string {
  const places = path.filter(({ type }) => kindOf(type) !== 'Fragment');
  const lines = places.map(({ type }, index) => {
    const owner = places.slice(index + 1).find((above) => kindOf(above.type) !== 'host');
    return `${nameOf(type)} (created by ${owner ? nameOf(owner.type) : 'WrapperComponent'})`;
  });
  return [...lines, 'WrapperComponent'].map((line) => `\n    in ${line}`).join('');
}

/** Hands an error to the first boundary on a path that leads up from where it is thrown. */
export function simulateError(path: Place[], error: unknown): void {
  const boundary = path.find(isBoundary);
  if (!boundary) throw error;

  const instance = boundary.instance as Component;
  const { getDerivedStateFromError } = boundary.type as BoundaryType;
  if (getDerivedStateFromError)
    instance.setState(getDerivedStateFromError.call(boundary.type, error));
  const info: ErrorInfo = { componentStack: componentStackOf(path) };
  instance.componentDidCatch?.(error as Error, info);
}
