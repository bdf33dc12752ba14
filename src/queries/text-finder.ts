import type { HostNode } from '../renderer/host-node';
import type { Finder } from './finder';
import {
  createTextMatcher,
  describeMatch,
  type TextMatch,
  type TextMatchOptions,
} from './text-match';

/**
 * A finder for the nodes that have a matching text of some kind. `noun` names it in messages: "the
 * placeholder". `read` gives a node's text, several that may each match, or none.
 */
export function textFinder<Element = unknown, Options extends TextMatchOptions = TextMatchOptions>(
  noun: string,
  read: (node: HostNode) => string | readonly string[] | null | undefined,
): Finder<TextMatch<Element>, Options> {
  return {
    describe: (match) => `${noun} ${describeMatch(match)}`,
    find(scope, match, options) {
      const matches = createTextMatcher(match, options, (node: HostNode) => scope.wrap(node));
      return scope.filter((node) => {
        const text = read(node);
        return typeof text === 'object' && text
          ? text.some((each) => matches(each, node))
          : matches(text, node);
      });
    },
  };
}
