import { onCommit } from '../../../src/renderer/scheduler';
import type { Subscribe } from '../../../src/waiting/pause';
import { containerHost, pageDocument } from './nodes';

const ANY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

/**
 * Has a wait try when the markup changes, and not after every render. Suites count on that: what
 * they check after a wait for a hook or a mock has had a whole interval to happen.
 */
export function watchMarkup(
  container: Node,
  changes: MutationObserverInit = ANY_CHANGE,
): Subscribe {
  containerHost(container);
  return (retry) => {
    const { defaultView } = container.ownerDocument ?? (container as Document);
    const { MutationObserver } = (defaultView ?? pageDocument().defaultView) as typeof globalThis;
    const tryNow = (): void => {
      retry();
      // What the try itself has changed is no reason for another.
      takeRecords();
    };
    const observer = new MutationObserver(tryNow);
    // A suite's mock of the class may lack this method.
    const takeRecords = (): number => observer.takeRecords?.()?.length ?? 0;
    observer.observe(container, changes);
    // Furrow goes on to a commit's effects before any observer is told, and they may replace it.
    const stop = onCommit(() => takeRecords() > 0 && tryNow());
    return () => {
      stop();
      observer.disconnect();
    };
  };
}
