/** What Enzyme's options put around the element under test. */
import { Component, createElement, type ReactElement, type ReactNode } from 'react';

import { fieldsOf } from './element-types';
import type { Props, RendererOptions } from './nodes';
import { IS_REACT_18 } from './private-fields';

/** Marks where a `wrappingComponent` ends. Enzyme prints this name. */
export class RootFinder extends Component<{ children?: ReactNode }> {
  static displayName = 'RootFinder';

  override render(): ReactNode {
    return this.props.children;
  }
}

export function inWrappingComponent(element: ReactNode, options: RendererOptions): ReactNode {
  const { wrappingComponent, wrappingComponentProps } = options;
  if (!wrappingComponent) return element;
  return createElement(
    wrappingComponent,
    wrappingComponentProps,
    createElement(RootFinder, null, element),
  );
}

const providers = new WeakSet<object>();

export const isLegacyProvider = (type: unknown): boolean => providers.has(type as object);

type Provide = (context: Props | undefined, children: ReactNode) => ReactNode;

/** Gives the way to provide the `context` option as legacy context, on the React that has it. */
export function legacyProviderFor(type: unknown, options: RendererOptions): Provide {
  const types = { ...fieldsOf(type).contextTypes, ...options.childContextTypes };
  if (!IS_REACT_18 || !options.context || Object.keys(types).length === 0) {
    return (_context, children) => children;
  }

  class LegacyContext extends Component<{ context: Props | undefined; children?: ReactNode }> {
    static childContextTypes = types;

    getChildContext(): Props | undefined {
      return this.props.context;
    }

    override render(): ReactNode {
      return this.props.children;
    }
  }
  providers.add(LegacyContext);
  return (context, children): ReactElement => createElement(LegacyContext, { context }, children);
}
