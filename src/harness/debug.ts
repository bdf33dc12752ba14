import { getConfig } from '../config';
import type { DebugOptions } from '../debug/debug-options';
import { printTree } from '../debug/tree-printer';
import { flush } from '../renderer/scheduler';
import type { TestNode } from '../tree/test-node';
import { optionsOf } from './root-options';

/** The debug text of `node`. It is logged too, unless the options, or their defaults, say not to. */
export function debug(node: TestNode, given: DebugOptions | string = {}): string {
  const config = getConfig();
  const options = {
    ...config.defaultDebugOptions,
    ...config.debugger,
    ...optionsOf(node).debugger,
    ...(typeof given === 'string' ? { message: given } : given),
  };

  flush();
  const text = printTree(node, options);
  if (options.log ?? true) console.log(options.message ? `${options.message}\n\n${text}` : text);
  return text;
}
