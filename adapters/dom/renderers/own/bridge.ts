/** Has `flushSync`, `findDOMNode` and `requestFormReset` of `react-dom` reach Furrow's roots. */
import { dispatcherSlotOf, type DomDispatcher, sharedState } from '#core';
import { flush } from 'furrow';
import { version } from 'react';

import { findElement } from '../../page';
import { isScripted } from '../../stand-in/model/script-nodes';
import { resetAfterTransition } from './form-action';
import { joinReact18, type React18 } from './react-18';

/** A file that renders only with the real React DOM has no work of Furrow's to flush. */
const use = sharedState('dom.ownRenderer', () => ({ hasRoots: false }));

const joined = new WeakSet<object>();

function findReactDom(): boolean {
  try {
    return Boolean(require.resolve('react-dom'));
  } catch {
    return false;
  }
}

const hasReactDom = findReactDom();

/** A React DOM that does not fit this React fails to load. The stand-in page can do without it. */
function loadInternals(): { d: DomDispatcher } | undefined {
  try {
    const reactDom = require('react-dom') as { version?: string };
    // A test's mock of it has no version.
    return parseInt(reactDom.version ?? '') >= 19 ? dispatcherSlotOf(reactDom) : undefined;
  } catch {
    return undefined;
  }
}

function chain(next: DomDispatcher): DomDispatcher {
  return {
    ...next,
    f() {
      if (use.hasRoots) flush();
      return next.f();
    },
    r(given) {
      const form = findElement(given);
      if (form?.type === 'form' && !isScripted(form)) resetAfterTransition(form);
      else next.r(given);
    },
  };
}

/**
 * `jest.resetModules()` makes further copies of React DOM. So call this as Furrow loads, for the copy
 * that a test file imports, and at each render, for one that a test has required since.
 */
export function joinReactDom(moment: 'load' | 'render'): void {
  use.hasRoots ||= moment === 'render';
  if (!hasReactDom) return;
  // In React 18 the package is the whole renderer: too slow to load for a test that has no use for it.
  if (version.startsWith('18.')) return joinReact18(require('react') as React18, use);
  const internals = loadInternals();
  if (!internals || joined.has(internals)) return;
  joined.add(internals);
  internals.d = chain(internals.d);
}
