/** Has `flushSync` and `requestFormReset` of `react-dom`, if it is installed, reach Furrow's roots. */
import { flush } from 'furrow';
import { version } from 'react';

import { findElement } from '../page';
import { resetAfterTransition } from './events/form-action';

/** The hooks that React 19 has each renderer chain itself into. */
interface Dispatcher {
  f: () => boolean | void;
  r: (form: unknown) => void;
}

interface ReactDom {
  flushSync: (work?: () => unknown) => unknown;
  __DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: { d: Dispatcher };
}

const joined = new WeakSet<ReactDom>();

function findReactDom(): ReactDom | undefined {
  try {
    // In React 18 the package is the whole renderer: too slow to load for a test that has no use for it.
    const isSpared = version.startsWith('18.') && !(require.resolve('react-dom') in require.cache);
    return isSpared ? undefined : (require('react-dom') as ReactDom);
  } catch {
    return undefined;
  }
}

function chain(next: Dispatcher): Dispatcher {
  return {
    ...next,
    f() {
      flush();
      return next.f();
    },
    r(given) {
      const form = findElement(given);
      if (form?.type === 'form' && form.fiber) resetAfterTransition(form);
      else next.r(given);
    },
  };
}

export function joinReactDom(): void {
  const reactDom = findReactDom();
  if (!reactDom || joined.has(reactDom)) return;
  joined.add(reactDom);

  const { flushSync, __DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE: internals } =
    reactDom;
  if (internals) {
    internals.d = chain(internals.d);
    return;
  }
  // React 18 has no such hooks, so the export itself is wrapped.
  Reflect.set(reactDom, 'flushSync', (work?: () => unknown) => {
    try {
      return flushSync(work);
    } finally {
      flush();
    }
  });
}
