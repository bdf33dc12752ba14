import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';

/** RNTL hands React whatever it is given, so suites render lists and text, and rerender `null`. */
export function asElement(node: ReactNode): ReactElement {
  const isLoose = node === null || typeof node === 'string' || Array.isArray(node);
  return isLoose ? createElement(Fragment, null, node) : (node as ReactElement);
}
