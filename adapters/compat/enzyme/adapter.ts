/** `furrow/compat/enzyme`. It imports nothing of Furrow's, so an Enzyme test loads only this. */
import { createElement, Fragment, type ElementType, type ReactNode } from 'react';

import { kindOf, nameOf, withoutMemo } from './element-types';
import { isElement, nodeToElement, toNodes } from './elements';
import { EnzymeAdapter } from './enzyme';
import { firstHostNode, hostNodes } from './mount/host-nodes';
import { MountRenderer, timing } from './mount/renderer';
import { restoreBatchedUpdates } from './mount/timing-19';
import type { EnzymeNode, Props, RendererOptions } from './nodes';
import { IS_REACT_18, providerOfConsumer } from './private-fields';
import { ShallowRenderer } from './shallow/renderer';
import { addSnapshotSerializer } from './snapshot-serializer';
import { StaticRenderer } from './static-renderer';
import { inWrappingComponent, RootFinder } from './surroundings';

export { elementOf } from './element-of';

const RENDERERS: Record<string, new (options: RendererOptions) => object> = {
  mount: MountRenderer,
  shallow: ShallowRenderer,
  string: StaticRenderer,
};

/** The kinds that `dive` accepts. */
const COMPONENTS = new Set([
  'class',
  'function',
  'Memo',
  'ForwardRef',
  'ContextProvider',
  'ContextConsumer',
  'Suspense',
]);

/** Holds what a render prop returned. It has no name, so it prints as `Component`. */
const Holder = ({ children }: { children?: ReactNode }): ReactNode => children ?? null;
Object.defineProperty(Holder, 'name', { value: '' });

if (!IS_REACT_18) restoreBatchedUpdates();

/** An adapter for Enzyme 3.11: `Enzyme.configure({ adapter: new Adapter() })`. */
export default class Adapter extends EnzymeAdapter {
  /** @internal Which lifecycle methods Enzyme calls under `shallow`. */
  options = {
    enableComponentDidUpdateOnSetState: true,
    legacyContextMode: 'parent',
    lifecycles: {
      componentDidUpdate: { onSetState: true },
      getDerivedStateFromProps: { hasShouldComponentUpdateBug: false },
      getSnapshotBeforeUpdate: true,
      setState: { skipsComponentDidUpdateOnNullish: true },
      getChildContext: { calledByRenderer: false },
      getDerivedStateFromError: true,
    },
  };

  /** Enzyme calls this. It is the one member that `@types/enzyme` knows an adapter by. */
  wrapWithWrappingComponent(element: unknown, options: object = {}): object {
    return { RootFinder, node: inWrappingComponent(element as ReactNode, options) };
  }

  /** @internal */
  createRenderer(options: RendererOptions): object {
    const Renderer = RENDERERS[options.mode ?? ''];
    if (!Renderer) throw new Error(`Enzyme Internal Error: Unrecognized mode: ${options.mode}`);
    addSnapshotSerializer();
    return new Renderer(options);
  }

  /** @internal */
  nodeToHostNode(node: EnzymeNode, allowsList = false): unknown {
    timing.catchUp();
    return allowsList ? hostNodes(node) : firstHostNode(node);
  }

  /** @internal */
  matchesElementType(node: EnzymeNode | null, type: unknown): boolean {
    return !!node && withoutMemo(node.type) === withoutMemo(type);
  }

  /** @internal */
  displayNameOfNode(node: EnzymeNode | null): string | null {
    return node?.type ? nameOf(node.type) : null;
  }

  /** @internal */
  isValidElementType(type: unknown): boolean {
    return kindOf(type) !== undefined;
  }

  /** @internal */
  isFragment(node: EnzymeNode | null): boolean {
    return node?.type === Fragment;
  }

  /** @internal */
  isCustomComponent(type: unknown): boolean {
    return COMPONENTS.has(kindOf(type) ?? '');
  }

  /** @internal */
  isCustomComponentElement(value: unknown): boolean {
    return isElement(value) && this.isCustomComponent(value.type);
  }

  /** @internal */
  isContextConsumer(type: unknown): boolean {
    return kindOf(type) === 'ContextConsumer';
  }

  /** @internal */
  getProviderFromConsumer(consumer: object): object {
    return providerOfConsumer(consumer);
  }

  /** @internal */
  isValidElement(value: unknown): boolean {
    return isElement(value);
  }

  /** @internal */
  createElement(type: ElementType, props: Props, ...children: ReactNode[]): ReactNode {
    return createElement(type, props, ...children);
  }

  /** @internal */
  elementToNode(element: unknown): unknown {
    return toNodes(element);
  }

  /** @internal */
  nodeToElement(node: unknown): ReactNode {
    return nodeToElement(node);
  }

  /** @internal */
  wrap(element: ReactNode): ReactNode {
    return createElement(Holder, null, element);
  }
}
