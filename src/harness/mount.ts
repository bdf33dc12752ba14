import {
  cloneElement,
  createElement,
  isValidElement,
  StrictMode,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';

import type { Adapter } from '../adapter';
import { checkSettleOptions, getConfig, type RenderOptions } from '../config';
import { misuse } from '../environment/call-site';
import { onCleanup } from '../environment/cleanup';
import { describeValue } from '../environment/describe-value';
import { reportFailure } from '../environment/failures';
import { keepingFetchMocked } from '../mocks/mock-fetch';
import { batch } from '../renderer/batch';
import { commitCount } from '../renderer/current-fiber';
import type { FiberRoot } from '../renderer/fiber';
import { HostRoot } from '../renderer/host-root';
import { withMockRef } from '../renderer/mock-ref';
import { perform } from '../renderer/perform';
import { renderAfterUnmount, type Root, type RootOptions } from '../renderer/root';
import { flush } from '../renderer/scheduler';
import { checkStubOptions } from '../substitutes/options';
import { Substitutes } from '../substitutes/substitutes';
import { isVisibleType } from '../tree/component-type';
import { findPassed, markPassed, type Passed } from '../tree/passed-element';
import { TestNode } from '../tree/test-node';
import { explained } from './call-handler';
import type { RootPlatform } from './root-options';

/** One tree that a test rendered, from its first commit until it is unmounted or cleaned up. */
export class Mount {
  /** The node that holds the whole tree. */
  readonly container: TestNode;
  /** The node that `screen` searches while this is the latest tree. */
  readonly screen: TestNode;
  readonly options: RenderOptions;
  readonly #root: Root;
  readonly #substitutes: Substitutes;
  readonly #withdraw: () => void;
  #element: ReactElement | undefined;
  #passed: Passed | undefined;
  #passedAt = -1;

  constructor(harnessed: Adapter, given: RenderOptions, ofRoot: RootOptions = {}) {
    const config = getConfig();
    const { wrapper = config.wrapper, strict = config.strict, mockRef = config.mockRef } = given;
    const { stub = config.stub, shallow = config.shallow } = given;
    checkSettleOptions(given.settle);
    checkStubOptions(given);
    harnessed.checkOptions?.(given);
    this.options = { ...given, wrapper, strict };

    const adapter = harnessed.forRoot?.({ ...this.options, mockRef }, ofRoot) ?? harnessed;
    const platform: RootPlatform = { ...adapter, options: this.options };
    this.#root =
      adapter.createRoot?.(platform, ofRoot) ??
      new HostRoot(
        mockRef ? withMockRef(platform, mockRef) : platform,
        {
          ...ofRoot,
          onUncaughtError(error, errorInfo) {
            ofRoot.onUncaughtError?.(error, errorInfo);
            reportFailure(explained({ platform }, error));
          },
        },
        ofRoot.container,
      );
    const { container } = this.#root;
    this.container = TestNode.of(container);
    this.screen = TestNode.of(adapter.attach?.(container) ?? container);
    const fiberRoot = this.container._fiber?.stateNode as FiberRoot;
    this.#substitutes = new Substitutes(fiberRoot, { stub, shallow }, adapter.isPrimitive);
    this.#withdraw = onCleanup(() => this.unmount(), 'unmount');
  }

  /** The element that was last rendered, without its wrapper. */
  get element(): ReactElement {
    return this.#element as ReactElement;
  }

  /** The node of that element. Once it is gone from the tree, the last one that it had. */
  get passed(): Passed {
    const isStale = this.#passedAt !== commitCount() && this.#root.isMounted;
    const isLost = this.#passed?.isProvisional || !this.#passed?.node.isMounted;
    if (!this.#passed || (isStale && isLost)) {
      this.#passed = findPassed(this.container, this.element);
      this.#passedAt = commitCount();
    }
    return this.#passed;
  }

  /** Commits `element`, with effects. */
  render(element: ReactElement, wrapper = this.options.wrapper): void {
    const wrapped = wrap(markPassed(element), wrapper);
    perform(() => {
      this.#substitutes.passed = element;
      this.#root.render(this.options.strict ? createElement(StrictMode, null, wrapped) : wrapped);
      this.#element = element;
      this.#passed = undefined;
      this.options.wrapper = wrapper;
    });
  }

  /** Has each async component in the tree run again. */
  refresh(): void {
    if (!this.#root.isMounted) throw renderAfterUnmount();
    perform(() => this.#substitutes.refresh());
  }

  get isMounted(): boolean {
    return this.#root.isMounted;
  }

  /** Commits `tree` exactly as it is, for a face that has no use for `passed`. */
  renderBare(tree: ReactNode): void {
    perform(() => this.#root.render(tree));
  }

  unmount(): void {
    if (!this.#root.isMounted) return;
    // Found now, so that `root` can still be read, and can say that it is unmounted.
    if (this.#element) this.#passed = this.passed;
    this.#withdraw();
    try {
      keepingFetchMocked(() => {
        batch(() => this.#root.unmount());
        perform(flush);
      });
    } finally {
      this.#substitutes.dispose();
      this.#root.remove();
    }
  }
}

function wrap(element: ReactElement, wrapper: RenderOptions['wrapper']): ReactElement {
  if (wrapper === undefined || wrapper === null) return element;
  if (isValidElement(wrapper)) return cloneElement(wrapper, undefined, element);
  // Strict Mode and Suspense are symbols, and a context is an object.
  if (isVisibleType(wrapper) || typeof wrapper === 'symbol' || '$$typeof' in Object(wrapper)) {
    return createElement(wrapper as ElementType, null, element);
  }
  throw misuse(
    `\`wrapper\` must be an element or a component, but it is ${describeValue(wrapper)}.`,
  );
}
