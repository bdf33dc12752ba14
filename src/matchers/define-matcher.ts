/** What all matchers share: the check of the subject, and the form of the message. */
import { withDetails } from '../debug/message-tree';
import { printTag } from '../debug/tree-printer';
import { printValue } from '../debug/value-printer';
import { catchUp } from '../renderer/perform';
import { outerNode } from '../tree/as-written';
import { nodeOf } from '../tree/subject';
import type { TestNode } from '../tree/test-node';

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
    const { pass, claim, values, texts, details } = judge(node, ...args);

    const message = (): string => {
      const wanted = typeof claim === 'string' ? claim : claim();
      const summary = `Expected ${printTag(node)} ${pass ? 'not to' : 'to'} ${wanted}.`;
      return withDetails(summary, () => [
        node.isMounted ? undefined : 'The element is unmounted.',
        values && !pass ? diff(this || {}, values.expected, values.actual) : undefined,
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

/** The runner's own printer would spell out each fiber behind an element, so it gets text. */
function diff({ utils }: MatcherContext, expected: unknown, actual: unknown): string {
  const [wanted, found] = [expected, actual].map((value) =>
    printValue(value, { expand: true, falsy: true }),
  ) as [string, string];

  if (wanted === found) return `Both print as ${found}, but they are different values.`;
  const isLong = wanted.includes('\n') || found.includes('\n');
  return (isLong && utils?.diff?.(wanted, found)) || `Expected: ${wanted}\nReceived: ${found}`;
}
