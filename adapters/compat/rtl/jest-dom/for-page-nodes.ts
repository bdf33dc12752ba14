import { describeValue, isHandle, misuse } from 'furrow';

import type { Matcher } from '../../../../src/matchers/define-matcher';
import { isPageNode } from '../../../../src/tree/subject';
import '../../../dom';
import { asTestingLibrary } from '../rules';

/** The matchers that have a use for something else than an element. */
const ALSO_TAKEN: Record<string, ((subject: unknown, isNot?: boolean) => unknown) | undefined> = {
  toBeInTheDocument: (subject, isNot) => subject === null && isNot,
  toBeInTheDOM: (subject, isNot) => subject === null && isNot,
  toHaveTextContent: (subject) => isPageNode(subject) && (subject as Node).ownerDocument,
};

/** Has a matcher go by jest-dom's rules, and refuse what is no element in jest-dom's words. */
export function forPageNodes(name: string, matcher: Matcher): Matcher {
  return function pageMatcher(subject, ...args) {
    const isElement = isPageNode(subject) ? (subject as Node).nodeType === 1 : isHandle(subject);
    if (isElement || ALSO_TAKEN[name]?.(subject, this?.isNot)) {
      return asTestingLibrary(() => matcher.call(this, subject, ...args));
    }
    const wanted = name === 'toHaveTextContent' ? 'a Node' : 'an HTMLElement or an SVGElement';
    const cure =
      subject === null ? ' A `queryBy…` call gives null for no match; `getBy…` says why.' : '';
    throw misuse(
      `expect(received).${name}()\n\nreceived value must be ${wanted}.\n` +
        `It is ${describeValue(subject)}.${cure}`,
    );
  };
}
