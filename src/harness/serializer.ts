import { indent } from '../debug/layout';
import { CONTAINER, isResult, nodeOf, ownNodeOf } from '../tree/subject';
import { debug } from './debug';

/** A `pretty-format` plug-in that prints an element or a render result as its debug text. */
export const serializer = {
  /** By this, the Enzyme adapter keeps it out of Enzyme's snapshots. */
  name: 'furrow',
  test: (value: unknown): boolean => isResult(value) || ownNodeOf(value) !== undefined,
  serialize(value: unknown, _config: unknown, margin: string): string {
    const node = isResult(value) ? value[CONTAINER] : nodeOf(value, 'serialize');
    return indent(debug(node, { log: false }), margin).slice(margin.length);
  },
};
