/** RNTL's face on a render result. */
import type { ReactElement } from 'react';

import { catchUp, CONTAINER, topHosts } from '#core';
import { getConfig, type Result, TestNode } from 'furrow';

import { asElement } from './as-element';
import { formatTree, type FormatOptions } from './format';
import { log } from './log';
import { queriesOn, type Queries } from './queries';

export interface DebugOptions extends FormatOptions {
  message?: string | undefined;
}

export type DebugFunction = (options?: DebugOptions) => void;

export interface RenderResult extends Queries {
  /** The first host element. */
  readonly root: TestNode;
  /** The outermost component. */
  readonly UNSAFE_root: TestNode;
  rerender: (element: ReactElement) => void;
  rerenderAsync: (element: ReactElement) => Promise<void>;
  update: (element: ReactElement) => void;
  updateAsync: (element: ReactElement) => Promise<void>;
  unmount: () => void;
  unmountAsync: () => Promise<void>;
  toJSON: Result['toJSON'];
  debug: DebugFunction;
}

export function faceOf(source: () => Result): RenderResult {
  const container = (): TestNode => {
    catchUp();
    return source()[CONTAINER];
  };
  const rerender = (element: ReactElement): void => void source().rerender(asElement(element));
  const rerenderAsync = (element: ReactElement): Promise<void> =>
    source().rerenderAsync(asElement(element));

  const result: RenderResult = {
    ...queriesOn(container),
    get root() {
      const [host] = container().children.flatMap((child) =>
        typeof child === 'string' ? [] : topHosts(child),
      );
      return (host && TestNode.of(host)) as TestNode;
    },
    get UNSAFE_root() {
      const [first, ...others] = container().children;
      return typeof first === 'object' && others.length === 0 ? first : container();
    },
    rerender,
    rerenderAsync,
    update: rerender,
    updateAsync: rerenderAsync,
    unmount: () => source().unmount(),
    unmountAsync: () => source().unmountAsync(),
    toJSON: () => source().toJSON(),
    debug: (options) => debug(source().toJSON(), options),
  };
  return Object.defineProperty(result, 'container', { get: renamedContainer });
}

function renamedContainer(): never {
  throw new Error(
    "'container' property has been renamed to 'UNSAFE_root'.\n\n" +
      "Consider using 'root' property which returns root host element.",
  );
}

function debug(json: unknown, given: DebugOptions | undefined): void {
  if (!json) return;
  const { message, ...options } = { ...getConfig().defaultDebugOptions, ...given };
  log('info', `${message ? `${message}\n\n ` : ''}${formatTree(json, options)}`);
}
