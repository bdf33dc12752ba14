/** Renders with the project's React DOM. A tree lasts until the test unmounts it. */
import { createElement, type ReactNode } from 'react';
import type { Root } from 'react-dom/client';

import { nameOf } from '../element-types';
import { buildElement, refOf } from '../elements';
import { isKnownEvent } from '../event-names';
import { client } from '../libraries';
import {
  isNode,
  type AnyElement,
  type EnzymeNode,
  type Props,
  type RendererOptions,
} from '../nodes';
import { IS_REACT_18, type Fiber } from '../private-fields';
import { lostContext, tellOfLosses } from '../removed-features';
import { simulateError } from '../simulate-error';
import {
  inWrappingComponent,
  isLegacyProvider,
  legacyProviderFor,
  RootFinder,
} from '../surroundings';
import { firstHostNode } from './host-nodes';
import { WrapperComponent, type Inputs } from './root-component';
import { callHandlers, restoreControlled } from './simulate';
import { timing18 } from './timing-18';
import { timing19 } from './timing-19';
import { committedFiberOf, elementsIn, findFiber, treeBelow } from './tree';

export const timing = IS_REACT_18 ? timing18 : timing19;

/** A second `mount` into one container replaces the first. */
const roots = new WeakMap<Element, Root>();

const SUSPENDED =
  'it suspended, but no fallback UI was specified. Put a <Suspense fallback={…}> around it.';
const BUSY =
  'React cannot mount a tree during a render, an effect or a lifecycle method. Call `mount` ' +
  'from the test itself, or use `shallow` or `render` there.';

export class MountRenderer {
  readonly container: Element;
  #top: WrapperComponent | undefined;

  constructor(private readonly options: RendererOptions) {
    if (options.suspenseFallback !== undefined) {
      throw new TypeError('`suspenseFallback` is not supported by the `mount` renderer');
    }
    this.container = options.attachTo ?? document.createElement('div');
  }

  render(element: AnyElement, context?: Props | null, callback?: () => void): void {
    // Enzyme calls this for `setContext` too, with the element that it last had.
    if (this.#top)
      return this.#update({ props: element.props, ...(context && { context }) }, callback);

    this.#mount(element, context ?? undefined);
    callback?.();
  }

  #update(change: Partial<Inputs>, callback?: () => void): void {
    timing.batch(() => this.#top?.setState(change as Inputs, callback));
  }

  #mount(element: AnyElement, context: Props | undefined): void {
    const { options, container } = this;
    const provide = legacyProviderFor(element.type, options);
    let hasStarted = false;
    const build = (inputs: Inputs): ReactNode => {
      hasStarted = true;
      const child = buildElement(element.type, inputs.props, refOf(element));
      return provide(
        inputs.context,
        inWrappingComponent(child, { ...options, wrappingComponentProps: inputs.wrappingProps }),
      );
    };
    const top = createElement(WrapperComponent, {
      build,
      inputs: {
        props: element.props,
        context,
        wrappingProps: options.wrappingComponentProps ?? {},
      },
      onCreate: (instance) => {
        this.#top = instance;
        timing.onMount?.(instance);
      },
    });

    this.unmount();
    timing.force(() => {
      const root = options.hydrateIn
        ? client().hydrateRoot(container, top)
        : client().createRoot(container);
      roots.set(container, root);
      timing.adopt(root, top, container);
      if (!options.hydrateIn) root.render(top);
    });
    if (this.#top) return;
    this.unmount();
    const reason = hasStarted ? SUSPENDED : BUSY;
    throw new Error(`<${nameOf(element.type)}> rendered nothing: ${reason}`);
  }

  unmount(): void {
    const root = roots.get(this.container);
    roots.delete(this.container);
    this.#top = undefined;
    if (root) timing.force(() => root.unmount());
  }

  /** The fiber above the `wrappingComponent`, or above the element where there is none. */
  #outerFiber(): Fiber | null {
    timing.catchUp();
    if (!this.#top) return null;
    const top = committedFiberOf(this.#top);
    const { context } = this.#top.state;
    if (!IS_REACT_18) {
      for (const [type, props] of elementsIn(top)) {
        const loss = lostContext(type, context);
        if (loss) throw new Error(loss);
        tellOfLosses(type, props);
      }
    }
    return top.child && isLegacyProvider(top.child.type) ? top.child : top;
  }

  getNode(): unknown {
    const outer = this.#outerFiber();
    if (!outer || !this.options.wrappingComponent) return treeBelow(outer);
    const finder = findFiber(outer, ({ type }) => type === RootFinder);
    if (!finder) throw new Error('`wrappingComponent` must render its children!');
    return treeBelow(finder);
  }

  simulateEvent(node: EnzymeNode, event: string, mock: Props): void {
    if (!isKnownEvent(event))
      throw new TypeError(`ReactWrapper::simulate() event '${event}' does not exist`);
    timing.catchUp();
    const target = firstHostNode(node) as Element | null;
    if (!target) {
      const name = isNode(node) ? `<${nameOf(node.type)}>` : 'a text';
      throw new TypeError(
        `Cannot simulate '${event}' on ${name}, which has no element. To call a prop, use \`invoke\`.`,
      );
    }
    timing.batch(() => callHandlers(target, event, mock));
    restoreControlled(target);
  }

  simulateError(path: EnzymeNode[], _root: EnzymeNode, error: unknown): void {
    simulateError(path, error);
  }

  batchedUpdates<Result>(work: () => Result): Result {
    return work();
  }

  wrapInvoke<Result>(work: () => Result): Result {
    return timing.batch(work);
  }

  /** The same tree, seen from the `wrappingComponent`. */
  getWrappingComponentRenderer(): object {
    return {
      getNode: () => treeBelow(this.#outerFiber()),
      render: ({ props }: AnyElement, _context: unknown, callback?: () => void) =>
        this.#update({ wrappingProps: props }, callback),
      unmount: () => this.unmount(),
      simulateEvent: this.simulateEvent,
      simulateError: this.simulateError,
      wrapInvoke: this.wrapInvoke,
    };
  }
}
