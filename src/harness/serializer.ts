import { indent } from '../debug/layout';
import { CONTAINER, isHandle, isResult, type Handle } from '../tree/subject';
import { NODE } from '../tree/test-node';
import { debug } from './debug';

/** A `pretty-format` plug-in that prints an element or a render result as its debug text. */
export const serializer = {
  test: (value: unknown): boolean => isResult(value) || isHandle(value),
  serialize(value: unknown, _config: unknown, margin: string): string {
    const node = isResult(value) ? value[CONTAINER] : (value as Handle)[NODE];
    return indent(debug(node, { log: false }), margin).slice(margin.length);
  },
};
