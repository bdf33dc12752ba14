import type { ReactNode } from 'react';

import { appendToMessage, isError } from '../environment/call-site';
import { frameworkHooks } from '../environment/framework-hooks';
import type { Props } from '../renderer/host-node';
import { scheduleMicrotask } from '../renderer/scheduler';
import { typeName } from '../tree/component-type';
import { announceOperation } from '../waiting/watch-globals';

export type AsyncComponent = (props: Props) => PromiseLike<ReactNode>;

const HOOK_ERROR = /Invalid hook call|Cannot read properties of null \(reading 'use\w*'\)/;

/** One call of an async component. */
export class Run {
  status: 'new' | 'pending' | 'fulfilled' | 'rejected' = 'new';
  output: ReactNode = null;
  error: unknown;
  /** Resolves when the call has ended, either way. */
  readonly ended: Promise<void>;
  #end!: () => void;

  constructor(
    readonly component: AsyncComponent,
    readonly props: Props,
    /** Whether the parent must commit first: see `async-place.ts`. */
    readonly isDeferred: boolean,
    /** How many refreshes came before it: see `refreshes.ts`. */
    readonly generation: number,
  ) {
    this.ended = new Promise((resolve) => (this.#end = resolve));
  }

  /** Calls the component, once. That is done after React's render, whose hooks it must not reach. */
  start(): void {
    if (this.status !== 'new') return;
    this.status = 'pending';
    scheduleMicrotask(() => void this.#call());
  }

  async #call(): Promise<void> {
    const { component, props } = this;
    const name = typeName(component);
    const finish = announceOperation({ label: `the async component <${name}>` });
    try {
      this.output = await frameworkHooks().aroundAsync({
        component,
        props,
        run: () => component(props),
      });
      this.status = 'fulfilled';
    } catch (error) {
      if (isError(error) && HOOK_ERROR.test(error.message)) {
        appendToMessage(
          error,
          `<${name}> is async, so it cannot call hooks. Move them to a child.`,
        );
      }
      this.error = error;
      this.status = 'rejected';
    }
    this.#end();
    finish();
  }
}
