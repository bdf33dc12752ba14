/** The component at the top of each mounted tree. Enzyme shows what is below it. */
import { Component, type ReactNode } from 'react';

import { fiberOfInstance, IS_REACT_18 } from '../private-fields';
import { explain, lostContext, lostDefaults, lostRef } from '../removed-features';
import type { Props } from '../nodes';
import { elementsIn } from './tree';

/** What `setProps` and `setContext` change. */
export interface Inputs {
  props: Props;
  context: Props | undefined;
  wrappingProps: Props;
}

interface RootProps {
  inputs: Inputs;
  build(inputs: Inputs): ReactNode;
  onCreate(instance: WrapperComponent): void;
}

export class WrapperComponent extends Component<RootProps, Inputs & { thrown?: [unknown] }> {
  /** Only a boundary sees the tree that crashed, and so what React 19 no longer gave it. */
  static getDerivedStateFromError = IS_REACT_18
    ? undefined
    : (error: unknown): object => ({ thrown: [error] });

  override state: Inputs & { thrown?: [unknown] } = this.props.inputs;

  override componentDidMount(): void {
    this.props.onCreate(this);
  }

  override render(): ReactNode {
    const { thrown, context } = this.state;
    if (!thrown) return this.props.build(this.state);

    const fiber = fiberOfInstance(this);
    const losses = [fiber, fiber.alternate ?? fiber]
      .flatMap(elementsIn)
      .map(
        ([type, props]) =>
          lostRef(props) ?? lostContext(type, context) ?? lostDefaults(type, props),
      );
    throw explain(thrown[0], losses);
  }
}
