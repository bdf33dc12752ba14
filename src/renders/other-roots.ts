/**
 * Finds the roots that Furrow did not make, such as Testing Library's, so that it hears of their
 * commits. Their work stays with their own renderer.
 *
 * Every renderer tells React which component it is calling, and so gives its root away before that
 * commits. A second copy of React would go unheard, so the document is searched as well.
 */
import { errorAtCallSite } from '../environment/call-site';
import { sharedState } from '../environment/shared-state';
import { areCommitsCounted } from '../renderer/current-fiber';
import { fiberRootOf, walkFibers, type Fiber, type FiberRoot } from '../renderer/fiber';
import { followRoot, rootAt } from '../renderer/foreign-guest';
import { installed } from '../renderer/versions';
import { isComponent } from './cause';

/** Records may overlap, and then share one way of listening. */
const state = sharedState('other-roots', () => ({ users: 0, stop: (): void => {} }));

function hear(root: FiberRoot | null): void {
  if (root && !areCommitsCounted(root)) followRoot(root);
}

/** Counts the commits of each root that renders from now on. Returns a way to stop looking. */
export function hearOtherRoots(): () => void {
  rootsInDocument().forEach(hear);
  if (state.users++ === 0) {
    state.stop = installed.hearRendering((fiber) => hear(fiberRootOf(fiber as Fiber)));
  }
  return () => {
    if (--state.users === 0) state.stop();
  };
}

export function rootsInDocument(): FiberRoot[] {
  const roots: FiberRoot[] = [];
  const rest: (Partial<Element> | Document)[] = typeof document === 'object' ? [document] : [];
  for (let node = rest.pop(); node; node = rest.pop()) {
    const root = rootAt(node, 'Container');
    if (root) roots.push(root);
    for (let child = node.firstElementChild; child; child = child.nextElementSibling) {
      rest.push(child, ...(child.shadowRoot ? [child.shadowRoot as Partial<Element>] : []));
    }
  }
  return roots;
}

/** Throws if components have mounted unheard: a record without them would pass any check. */
export function checkAllHeard(): void {
  if (!rootsInDocument().some((root) => !areCommitsCounted(root) && hasComponents(root))) return;
  throw errorAtCallSite(
    '`recordRenders` missed a tree that the action rendered, because that uses another copy of ' +
      'React. After `jest.resetModules()`, load Furrow again too. Else render before you record.',
  );
}

function hasComponents({ current }: FiberRoot): boolean {
  let isFound = false;
  walkFibers(current, (fiber) => !(isFound ||= isComponent(fiber)));
  return isFound;
}
