import type { RenderOptions } from '../config';
import type { Platform } from '../renderer/host-node';
import type { TestNode } from '../tree/test-node';

/** A root's platform is its adapter with this added, so any of its nodes leads to its options. */
export interface RootPlatform extends Platform {
  readonly options?: RenderOptions;
}

/** The options that were passed to `render`. */
export function optionsOf(node: TestNode): RenderOptions {
  return (node.platform as RootPlatform).options ?? {};
}
