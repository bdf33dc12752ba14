/**
 * React DOM 18 has no hooks for other renderers, and its exports cannot be replaced once an ES module
 * has imported them. But `flushSync` and `findDOMNode` each touch an object of React's on their way.
 * An accessor there, which looks at who calls it, works however and whenever React DOM is loaded.
 */
import { flush, HostNode, HostText } from 'furrow';

import { standInOf } from '../../stand-in/model/stand-in-of';

export interface React18 {
  Component: { prototype: object };
  __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED: {
    ReactCurrentBatchConfig: { transition: unknown };
  };
}

/** To look at the caller is slow, so it waits until Furrow's own renderer is in use. */
interface Use {
  readonly hasRoots: boolean;
}

interface Fiber {
  stateNode: unknown;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
}

/** The line of React DOM's function of this name, if that is what called `accessor`. */
function callerLine(accessor: Function, name: RegExp): number | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites });
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(holder, accessor);
  const site = holder.stack?.[0];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const isMatch =
    name.test(site?.getFunctionName?.() ?? '') && site?.getFileName()?.includes('react-dom');
  return isMatch ? (site?.getLineNumber() ?? undefined) : undefined;
}

/** `flushSync` clears the current transition as it begins, and puts it back as it ends. */
function hearFlushSync(config: { transition: unknown }, use: Use): void {
  let { transition } = config;
  let beginning: number | undefined;
  function set(value: unknown): void {
    transition = value;
    if (!use.hasRoots) return;
    const line = callerLine(set, /^flushSync$/);
    beginning ??= line;
    if (line !== undefined && line !== beginning) flush();
  }
  Object.defineProperty(config, 'transition', { get: () => transition, set });
}

const isOurs = (node: unknown): node is HostNode =>
  node instanceof HostNode || node instanceof HostText;

function firstHost(parent: Fiber | null | undefined): Fiber | undefined {
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
    const host = isOurs(fiber.stateNode) ? fiber : firstHost(fiber);
    if (host) return host;
  }
  return undefined;
}

/** Has the next read of the component's first node give its stand-in, if `findDOMNode` is the reader. */
function lendStandIn(component: Fiber | undefined): void {
  // Either of a pair of fibers may be the current one.
  const hosts = [firstHost(component), firstHost(component?.alternate)];
  const fibers = hosts.flatMap((host) => [host ?? [], host?.alternate ?? []]).flat();
  const nodes = new Map(fibers.map((fiber) => [fiber, fiber.stateNode as HostNode]));
  const restore = (): void =>
    nodes.forEach((value, fiber) =>
      Object.defineProperty(fiber, 'stateNode', { value, writable: true }),
    );
  for (const [fiber, node] of nodes) {
    const get = (): unknown => {
      restore();
      return callerLine(get, /^findHostInstance/) ? standInOf(node) : node;
    };
    const set = (value: unknown): void => {
      restore();
      fiber.stateNode = value;
    };
    Object.defineProperty(fiber, 'stateNode', { get, set });
  }
}

/** `findDOMNode` first asks the component for a `nodeType`, in case that is a node already. */
function hearFindDomNode(prototype: object, use: Use): void {
  function get(this: { _reactInternals?: Fiber }): undefined {
    if (use.hasRoots && callerLine(get, /findDOMNode$/)) lendStandIn(this._reactInternals);
  }
  function set(this: object, value: unknown): void {
    const own = { value, configurable: true, enumerable: true, writable: true };
    Object.defineProperty(this, 'nodeType', own);
  }
  Object.defineProperty(prototype, 'nodeType', { get, set, configurable: true });
}

export function joinReact18(react: React18, use: Use): void {
  const config = react.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED.ReactCurrentBatchConfig;
  if (Object.getOwnPropertyDescriptor(config, 'transition')?.get) return;
  hearFlushSync(config, use);
  hearFindDomNode(react.Component.prototype, use);
}
