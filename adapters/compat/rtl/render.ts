import { errorAtCallSite } from 'furrow';
import {
  createElement,
  StrictMode,
  version,
  type JSXElementConstructor,
  type ReactNode,
} from 'react';

import { getConfig } from './config';
import { pageDocument } from './nodes';
import { debug } from './pretty-dom';
import type { BoundFunctions, BuiltInQueries, Queries } from './queries/types';
import { renderInto, update } from './roots';
import { asTestingLibrary } from './rules';
import { within } from './screen';

type Container = Element | Document | DocumentFragment;
type ErrorHandler = (error: unknown, errorInfo: { componentStack?: string | undefined }) => void;

export interface RenderOptions<
  Given extends Queries = BuiltInQueries,
  Own extends Container = HTMLElement,
  Base extends Container = Own,
> {
  /** What to render into. Defaults to a new `div` at the end of `baseElement`. */
  container?: Own | undefined;
  /** What the queries search. Defaults to a given `container`, and else to the body. */
  baseElement?: Base | undefined;
  /** Take over the markup that is in the container. It needs the real page. */
  hydrate?: boolean | undefined;
  /** Use a root that renders synchronously. Only React 18 has one. */
  legacyRoot?: boolean | undefined;
  /** Gets an error that a boundary caught, in place of the log. React 18 does not call it. */
  onCaughtError?: ErrorHandler | undefined;
  onRecoverableError?: ErrorHandler | undefined;
  /** The queries of the result, in place of the built-in ones. */
  queries?: Given | undefined;
  reactStrictMode?: boolean | undefined;
  wrapper?: JSXElementConstructor<{ children: ReactNode }> | undefined;
}

export type RenderResult<
  Given extends Queries = BuiltInQueries,
  Own extends Container = HTMLElement,
  Base extends Container = Own,
> = BoundFunctions<Given> & {
  container: Own;
  baseElement: Base;
  /** Logs the markup of `baseElement`, or of the nodes given. */
  debug: typeof debug;
  rerender: (ui: ReactNode) => void;
  unmount: () => void;
  /** A copy of the container's markup as it is now. */
  asFragment: () => DocumentFragment;
};

const isReact18 = version.startsWith('18.');

/** React DOM 18 logs the error that it throws, and suites check that it did. */
const logUncaught: ErrorHandler = (error, { componentStack = '' }) =>
  console.error(error, `\nThe above error occurred in a component:${componentStack}`);

function checkOptions(options: { legacyRoot?: unknown; onUncaughtError?: unknown }): void {
  if (options.onUncaughtError !== undefined) {
    throw errorAtCallSite(
      'onUncaughtError is not supported. `render` itself throws such an error.',
    );
  }
  if (options.legacyRoot && !isReact18) {
    throw errorAtCallSite(
      '`legacyRoot: true` is not supported in this version of React. Only React 18 has such roots.',
    );
  }
}

/** The markup is parsed anew, which joins neighbouring texts. Stored snapshots depend on that. */
function copyMarkup(container: Element): DocumentFragment {
  const document = pageDocument();
  const holder = document.createElement('div');
  holder.innerHTML = container.innerHTML;
  const fragment = document.createDocumentFragment();
  while (holder.firstChild) fragment.appendChild(holder.firstChild);
  return fragment;
}

/** Renders `ui` and commits it, with effects. */
export function render(
  ui: ReactNode,
  options?: RenderOptions & { queries?: undefined },
): RenderResult;
export function render<
  Given extends Queries = BuiltInQueries,
  Own extends Container = HTMLElement,
  Base extends Container = Own,
>(ui: ReactNode, options?: RenderOptions<Given, Own, Base>): RenderResult<Given, Own, Base>;
// Last, since `Parameters<typeof render>` and `ReturnType<typeof render>` go by the last signature.
export function render(ui: ReactNode, options?: RenderOptions): RenderResult;
export function render(ui: ReactNode, options: RenderOptions = {}): object {
  checkOptions(options);
  const { wrapper, reactStrictMode, onCaughtError, onRecoverableError } = options;
  const baseElement = options.baseElement || options.container || pageDocument().body;
  const container =
    options.container || baseElement.appendChild(pageDocument().createElement('div'));
  const treeOf = (children: ReactNode): ReactNode => {
    const wrapped = wrapper ? createElement(wrapper, { children }) : children;
    const isStrict = reactStrictMode ?? getConfig().reactStrictMode;
    return isStrict ? createElement(StrictMode, null, wrapped) : wrapped;
  };

  const tree = treeOf(ui);
  const mount = renderInto(container, tree, {
    hydrate: options.hydrate ? { tree } : undefined,
    isLegacy: options.legacyRoot,
    onCaughtError: isReact18 ? undefined : onCaughtError,
    onRecoverableError,
    onUncaughtError: isReact18 ? logUncaught : undefined,
  });
  const result: RenderResult = {
    container,
    baseElement,
    debug: (dom = baseElement, ...rest) => debug(dom, ...rest),
    rerender: (next) => update(mount, treeOf(next)),
    unmount: () => asTestingLibrary(() => mount.unmount()),
    asFragment: () => copyMarkup(container),
    ...within(baseElement, options.queries),
  };
  return result;
}
