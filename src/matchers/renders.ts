/** Matchers on a record of renders. */
import { withDetails } from '../debug/message-tree';
import { printTag } from '../debug/tree-printer';
import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { isThenable } from '../environment/thenable';
import { explainRenders, listRendered, times } from '../renders/explain';
import {
  entriesOf,
  isOf,
  withoutPrimitives,
  type Entry,
  type RenderSubject,
} from '../renders/record';
import { typeName } from '../tree/component-type';
import { isHandle } from '../tree/subject';
import { NODE } from '../tree/test-node';
import type { Matcher } from './define-matcher';

function entriesFor(record: unknown, matcher: string): readonly Entry[] {
  const entries = entriesOf(record);
  if (entries) return entries;
  const cure = isThenable(record)
    ? 'Put `await` before `recordRenders`.'
    : 'Make one with `await recordRenders(() => …)`.';
  throw misuse(
    `\`${matcher}\` expects a record of renders, but got ${describeValue(record)}. ${cure}`,
  );
}

function nameOf(subject: unknown): string {
  return isHandle(subject) ? printTag(subject[NODE]) : `<${typeName(subject)}>`;
}

export const toHaveRenderedTimes: Matcher<[subject: RenderSubject, times: number]> = (
  record,
  subject,
  expected,
) => {
  const all = entriesFor(record, 'toHaveRenderedTimes');
  const own = all.filter(isOf(subject, 'toHaveRenderedTimes'));
  if (!Number.isInteger(expected) || expected < 0) {
    throw misuse(
      `\`toHaveRenderedTimes\` needs a whole number, 0 or more, after the component, but got ${describeValue(expected)}.`,
    );
  }

  const pass = own.length === expected;
  const message = (): string =>
    withDetails(
      pass
        ? `Expected ${nameOf(subject)} not to render ${times(expected)}, but it did.`
        : `Expected ${nameOf(subject)} to render ${times(expected)}, but it rendered ${times(own.length)}.`,
      () => (own.length > 0 ? explainRenders(own) : [listRendered(all)]),
    );
  return { pass, message };
};

export const toHaveNoWastedRenders: Matcher<[subject?: RenderSubject]> = (record, ...given) => {
  const all = entriesFor(record, 'toHaveNoWastedRenders');
  // An `undefined` that is passed is a wrong import, and does not mean all components.
  const own =
    given.length > 0 ? all.filter(isOf(given[0], 'toHaveNoWastedRenders')) : withoutPrimitives(all);
  const wasted = own.filter(({ render }) => render.wasted);

  const pass = wasted.length === 0;
  const message = (): string => {
    const of = given.length > 0 ? ` of ${nameOf(given[0])}` : '';
    if (!pass) {
      const summary = `Expected no wasted renders${of}, but found ${wasted.length}.`;
      return withDetails(summary, () => explainRenders(wasted));
    }
    return withDetails(`Expected a wasted render${of}, but found none.`, () =>
      own.length > 0 ? explainRenders(own) : [listRendered(all)],
    );
  };
  return { pass, message };
};
