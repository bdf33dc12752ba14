/** The roots that a test has rendered, by their containers. */
import { flush, onCleanup, perform, perTest } from 'furrow';
import type { ReactNode } from 'react';

import { Mount } from '../../../src/harness/mount';
import type { RootOptions } from '../../../src/renderer/root';
import { adapter } from '../../dom/adapter';
import { setPageRules } from '../../dom/rules';
import { inAct } from './act';
import { containerHost, pageDocument, rootNodes } from './nodes';
import { asTestingLibrary, testingLibraryRules } from './rules';

const mounts = perTest('rtl.mounts', () => new Map<Node, Mount>());

function mountIn(container: Node, options: RootOptions): Mount {
  // The container stays in the body after `unmount()`, until the test ends.
  onCleanup(() => {
    const { body } = pageDocument();
    if (container.parentNode === body) body.removeChild(container);
  }, 'finish');
  const mount = new Mount(adapter, {}, { ...options, container: containerHost(container) });
  mounts().set(container, mount);
  rootNodes.set(container, mount.container);
  return mount;
}

/** Renders `tree` into the container's root, which the first call makes. */
export function renderInto(container: Node, tree: ReactNode, options: RootOptions): Mount {
  setPageRules(testingLibraryRules);
  const known = mounts().get(container);
  const mount = known ?? mountIn(container, options);
  if (!known && options.hydrate) asTestingLibrary(() => perform(flush));
  else update(mount, tree);
  return mount;
}

export function update(mount: Mount, tree: ReactNode): void {
  if (!mount.isMounted) throw new Error('Cannot update an unmounted root.');
  asTestingLibrary(() => inAct(() => mount.renderBare(tree)));
}
