/** What all matchers share: the check of the subject, and the form of the message. */
import { withDetails } from '../debug/message-tree';
import { printTag } from '../debug/tree-printer';
import { catchUp } from '../renderer/perform';
import { explainingOverflow } from '../renderer/too-deep';
import { outerNode } from '../tree/as-written';
import { nodeOf } from '../tree/subject';
import type { TestNode } from '../tree/test-node';
import { describeDifference } from './difference';

/** The part of a runner's matcher context that Furrow uses. Jest and Vitest both have it. */
export interface MatcherContext {
  isNot?: boolean | undefined;
  utils?: { diff?(expected: unknown, actual: unknown): string | null | undefined };
}

export interface MatcherResult {
  pass: boolean;
  message: () => string;
}

export type Matcher<Args extends unknown[] = never[]> = (
  this: MatcherContext | void,
  subject: unknown,
  ...args: Args
) => MatcherResult;

export interface Verdict {
  pass: boolean;
  /** Completes "Expected <a> to …": `have the role "link"`. */
  claim: string | (() => string);
  /** Shown as a diff, where the two were meant to be equal. */
  values?: { expected: unknown; actual: unknown };
  /** The same, for two that are lines of text already. */
  texts?: () => { expected: string; actual: string };
  /** What is there instead. */
  details?: () => string | undefined;
}

export function defineMatcher<Args extends unknown[]>(
  name: string,
  judge: (node: TestNode, ...args: Args) => Verdict,
): Matcher<Args> {
  return function matcher(subject, ...args) {
    catchUp();
    const node = outerNode(nodeOf(subject, name));
    const { pass, claim, values, texts, details } = explainingOverflow(() => judge(node, ...args));

    const message = (): string => {
      const wanted = typeof claim === 'string' ? claim : claim();
      const summary = `Expected ${printTag(node)} ${pass ? 'not to' : 'to'} ${wanted}.`;
      return withDetails(summary, () => [
        node.isMounted ? undefined : 'The element is unmounted.',
        values && !pass
          ? describeDifference(values.expected, values.actual, (this || {}).utils?.diff)
          : undefined,
        texts && !pass ? diffLines(this || {}, texts()) : undefined,
        details?.(),
      ]);
    };
    return { pass, message };
  };
}

function diffLines(
  { utils }: MatcherContext,
  { expected, actual }: { expected: string; actual: string },
): string {
  return utils?.diff?.(expected, actual) || `Expected:\n${expected}\n\nReceived:\n${actual}`;
}
