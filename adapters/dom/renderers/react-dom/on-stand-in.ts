/** React DOM on the stand-in page, which must be there as globals when React DOM loads. */
import { misuse, type Platform } from 'furrow';

import { peek } from '../../stand-in/model/state';
import { mockDocument } from '../../stand-in/window/mock-document';
import { ReactDomRoot } from './root';

/**
 * Loaded with no document, React DOM takes every feature for missing, and never hears an `input`
 * event. The one trace of that is a `wheel` listener that is not passive.
 */
function wasLoadedTooEarly({ container }: ReactDomRoot): boolean {
  const [listener] = peek(container).listeners?.get('wheel') ?? [];
  return listener?.passive === false;
}

export function createRootOnStandIn(platform: Platform): ReactDomRoot {
  mockDocument();
  const root = new ReactDomRoot(platform);
  if (!wasLoadedTooEarly(root)) return root;
  root.unmount();
  root.remove();
  throw misuse(
    'React DOM was imported before there was a document, so it would not hear what a user types. ' +
      "Have the page there from the start: set `testEnvironment: 'furrow/environment'` in Jest, or " +
      "put 'furrow/vitest/document' first in Vitest's `setupFiles`.",
  );
}
