/** The private parts of React DOM: its roots and fibers, its data on a page's nodes, and its hooks. */
import { sharedState } from '../environment/shared-state';
import { firstMissing, missingPart, warnOfPart, type Host } from './private-part';
import { REACT } from './react';

/** It is loaded only if its version is React's. */
export const REACT_DOM: Host = { ...REACT, name: 'React DOM' };

const UNREADABLE = 'Furrow cannot read the trees that it renders.';

const ROOT_FIELDS = ['current', 'containerInfo', 'pendingLanes', 'suspendedLanes'];

/** Those of `Fiber` in `renderer/fiber.ts` that every build has. */
const FIBER_FIELDS =
  `tag key elementType type ref index mode stateNode memoizedProps pendingProps memoizedState
  dependencies flags lanes return child sibling alternate`.split(/\s+/);

/** The fiber root behind what `createRoot` gives. */
export function fiberRootBehind(handle: object): object {
  const root: unknown = Reflect.get(handle, '_internalRoot');
  if (root) return root;
  throw missingPart(REACT_DOM, '`_internalRoot`', UNREADABLE);
}

/** Throws unless Furrow can read this root, and find its fibers from its nodes. */
export function checkFiberRoot(root: { current: object; containerInfo: object }): void {
  const missing = firstMissing(root, ROOT_FIELDS) ?? firstMissing(root.current, FIBER_FIELDS);
  if (missing) throw missingPart(REACT_DOM, `${missing} of a root or a fiber`, UNREADABLE);
  learnReactKeys(root.containerInfo);
  if (suffixes.length === 0) throw missingPart(REACT_DOM, '`__reactContainer$`', UNREADABLE);
}

/**
 * React DOM keeps its data on a node under keys with a random suffix. The latest is first: there are
 * several once `jest.resetModules()` has loaded React DOM again.
 */
const suffixes = sharedState('reactSuffixes', (): string[] => []);

/** Reads the suffix off a root's container, or off a node that it rendered. */
export function learnReactKeys(node: object): void {
  for (const key of Object.keys(node)) {
    const suffix = /^__react(?:Container|Fiber)(\$.*)/.exec(key)?.[1];
    if (suffix && !suffixes.includes(suffix)) suffixes.unshift(suffix);
  }
}

/** The key under which this node has such data, if it has. */
export function reactKeyOf(
  node: object,
  name: 'Container' | 'Fiber' | 'Props' | 'Resources',
): string | undefined {
  for (const suffix of suffixes) {
    const key = `__react${name}${suffix}`;
    if (key in node) return key;
  }
  return undefined;
}

/** The key of the props in which React DOM looks up the handlers of a node that it rendered. */
export function propsKeyOf(node: object): string | undefined {
  const key = reactKeyOf(node, 'Props');
  if (!key && reactKeyOf(node, 'Fiber')) {
    warnOfPart(REACT_DOM, '`__reactProps$`', 'Furrow does not wait for async handlers.');
  }
  return key;
}

type Sheets = Map<string, { count: number; instance: Element | null }>;

/** The sheets with a `precedence` that React DOM 19 has put in this document, by address. */
export function sharedSheetsOf(document: object): Sheets | undefined {
  const key = reactKeyOf(document, 'Resources');
  const resources = key && (Reflect.get(document, key) as { hoistableStyles?: Sheets });
  if (!resources) return undefined;
  if (!resources.hoistableStyles) {
    warnOfPart(REACT_DOM, '`hoistableStyles`', "A test's style sheets stay for the next.");
  }
  return resources.hoistableStyles;
}

/** The hooks that React DOM 19 has each renderer chain itself into. */
export interface DomDispatcher {
  /** `flushSync`. */
  f: () => boolean | void;
  /** `requestFormReset`. */
  r: (form: unknown) => void;
}

/** Where the module `react-dom` keeps those. */
export function dispatcherSlotOf(reactDom: object): { d: DomDispatcher } | undefined {
  const key = '__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE';
  const slot = Reflect.get(reactDom, key) as { d: DomDispatcher } | undefined;
  if (!firstMissing(slot?.d, ['f', 'r'])) return slot;
  const effect = "`flushSync` and `requestFormReset` do not reach Furrow's own renderer.";
  warnOfPart(REACT_DOM, `\`${key}\``, effect);
  return undefined;
}
