/** Advice for a test that fails on a part of the browser which the stand-in page does not have. */
import { realDocument } from '../../page';
import { CURE, realPageCure } from '../real-page-cure';
import { isInJsdom, missedMembers, type Member } from './missing-members';

const MOCKED =
  /^(document|window|self|location|history|navigator|alert|confirm|customElements|prompt|(local|session)Storage|get(ComputedStyle|Selection)|(request|cancel)AnimationFrame|CSS|DOMParser|FileReader|Image|MutationObserver|Node(Filter)?|(HTML\w*|SVG)?Element|[A-Z]\w*Event)$/;

/** What a browser has, and jsdom lacks too. `mocks/advice.ts` speaks for what Furrow can mock. */
const UNMOCKED = /^(DataTransfer|(?!Resize|Intersection)[A-Z]\w*Observer)$/;

/** The ways in which V8 says that a global is not there. */
const NO_GLOBAL =
  /^(?:(?:window|globalThis|self)\.)?(\w+) is not (?:defined|a function|a constructor)/;

function lacks(members: Member[]): string {
  const names = members.map(({ owner, name }) => `\`${owner}.${name}\``).join(', ');
  return `${names}, which jsdom has and Furrow's stand-in page lacks.`;
}

function explainGlobal(name: string, isReferenceError: boolean): string | undefined {
  const hasPage = 'document' in globalThis;
  if (name in globalThis || !(hasPage || isReferenceError)) return undefined;
  if (!hasPage && MOCKED.test(name)) {
    return (
      `This test runs without a DOM, so there is no \`${name}\`. Call \`mockDocument()\` from ` +
      "'furrow/dom' first, or set `testEnvironment: 'furrow/environment'`, for the stand-in page. " +
      'For the real page, start the file with a `@jest-environment jsdom` docblock.'
    );
  }
  const member = { owner: 'window', name };
  if (isInJsdom(member)) return `This needs ${lacks([member])} ${realPageCure()}`;
  if (!UNMOCKED.test(name)) return undefined;
  return (
    `\`${name}\` is a part of the browser that Furrow does not stand in for. Put a mock of it ` +
    'on `globalThis`, or run the file in an environment that has it.'
  );
}

function explainMember(message: string): string | undefined {
  const missed = missedMembers();
  const named = missed.find(({ name }) => new RegExp(`\\.${name}\\b[^\\n]* is not `).test(message));
  if (named) return `This needs ${lacks([named])} ${realPageCure()}`;

  // Libraries ask for much that they can do without, so the rest is only a lead.
  if (missed.length === 0 || !/\bundefined\b| is not (a function|iterable)/.test(message))
    return undefined;
  return `The cause may be that this test read ${lacks(missed.slice(0, 3))} ${realPageCure()}`;
}

export function explain({ name, message }: Error): string | undefined {
  if (realDocument() || message.includes(CURE)) return undefined;
  const [, missing] = NO_GLOBAL.exec(message) ?? [];
  return (missing && explainGlobal(missing, name === 'ReferenceError')) || explainMember(message);
}
