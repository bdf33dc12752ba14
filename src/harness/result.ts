import {
  cloneElement,
  isValidElement,
  type JSXElementConstructor,
  type ReactElement,
  type ReactNode,
} from 'react';

import type { RenderOptions } from '../config';
import type { DebugOptions } from '../debug/debug-options';
import type { Props } from '../renderer/host-node';
import { checkElement } from '../renderer/host-root';
import type { JsonNode } from '../renderer/json';
import { catchUp } from '../renderer/perform';
import { writtenName } from '../tree/as-written';
import { toJson, toTree, type Tree } from '../tree/serialize';
import { CONTAINER, type Handle } from '../tree/subject';
import type { TestNode } from '../tree/test-node';
import { thenFlush } from '../waiting/flush-async';
import { settle } from '../waiting/settle';
import { debug } from './debug';
import type { AnyKind } from './element';
import { createElementHandle, elementOf } from './element-of';
import type { ElementOf, Kind } from './kind';
import type { Mount } from './mount';

export type RootOf<K extends Kind, Own> = ElementOf<K, JSXElementConstructor<Own> | string, Own>;

export type RerenderOptions = Pick<RenderOptions, 'wrapper' | 'settle'>;

/** What `render` gives, apart from the queries. Every member works when destructured. */
export interface Result<Own = Props, K extends Kind = AnyKind> {
  readonly [CONTAINER]: TestNode;
  /** The element that was passed, also under a wrapper. */
  readonly root: RootOf<K, Own>;
  /** The element that holds the whole tree. */
  readonly container: ElementOf<K>;
  /** Merges props into the root element, or replaces its children, and renders it again. */
  readonly update: (props?: Partial<Own> | ReactElement | null, children?: ReactNode) => void;
  readonly updateAndWait: (
    props?: Partial<Own> | ReactElement | null,
    children?: ReactNode,
  ) => Promise<void>;
  /** Renders a new element, and optionally a new wrapper. Returns the root. */
  readonly rerender: <Next = Own>(
    element: ReactElement<Next>,
    options?: RerenderOptions,
  ) => RootOf<K, Next>;
  readonly rerenderAndWait: <Next = Own>(
    element: ReactElement<Next>,
    options?: RerenderOptions,
  ) => Promise<RootOf<K, Next>>;
  /** Runs every async component in the tree again, and waits as `…AndWait` does. State stays. */
  readonly refreshAndWait: (options?: Pick<RenderOptions, 'settle'>) => Promise<void>;
  /** `rerender`, then lets ready promises run. Unlike `…AndWait`, it waits for no timer or fetch. */
  readonly rerenderAsync: (element: ReactElement) => Promise<void>;
  readonly unmount: () => void;
  /** `unmount`, then lets ready promises run. */
  readonly unmountAsync: () => Promise<void>;
  /** Gives the whole tree as JSX, and logs it. */
  readonly debug: (options?: DebugOptions | string) => string;
  /** The host elements, in react-test-renderer's shape. */
  readonly toJSON: () => JsonNode | JsonNode[] | null;
  /** The components and host elements, in react-test-renderer's shape. */
  readonly toTree: () => Tree;
  /** The root's name, as `<Name />`. */
  readonly toString: () => string;
}

export function createResult(mount: Mount): Result<Props, Kind> {
  const { container, options } = mount;
  let follower: Handle | undefined;

  /** Under a boundary, the root starts as the fallback. A destructured `root` must follow along. */
  const root = (): Handle => {
    const { node, isProvisional } = mount.passed;
    if (!isProvisional) return elementOf(node);
    return (follower ??= createElementHandle(() => mount.passed.node));
  };

  const update = (props?: object | null, children?: ReactNode): void => {
    if (isValidElement(props)) return mount.render(props);
    // As in Rut, `children` is always set, even to nothing. Suites that count renders depend on it.
    const current = mount.element as ReactElement<Props>;
    const merged = { children: current.props['children'], ...props };
    mount.render(cloneElement(current, merged, ...(children === undefined ? [] : [children])));
  };
  const rerender = (element: ReactElement, next: RerenderOptions = {}): Handle => {
    checkElement('rerender', element);
    mount.render(element, next.wrapper);
    return root();
  };
  const updateAndWait = (props?: object | null, children?: ReactNode): Promise<void> =>
    settle(() => update(props, children), [options.settle]);
  const rerenderAndWait = (element: ReactElement, next: RerenderOptions = {}): Promise<Handle> =>
    settle(() => rerender(element, next), [next.settle, options.settle]).then(root);

  return {
    [CONTAINER]: container,
    get root() {
      return root();
    },
    get container() {
      return elementOf(container);
    },
    update,
    updateAndWait,
    rerender,
    rerenderAndWait,
    refreshAndWait: (given) => settle(() => mount.refresh(), [given?.settle, options.settle]),
    rerenderAsync: (element) => thenFlush(() => void rerender(element)),
    unmount: () => mount.unmount(),
    unmountAsync: () => thenFlush(() => mount.unmount()),
    debug: (given) => debug(container, given),
    toJSON() {
      catchUp();
      return toJson(container);
    },
    toTree() {
      catchUp();
      return toTree(container);
    },
    toString: () => `<${writtenName(mount.passed.node)} />`,
  };
}
