/** Matchers on where an element stands, and on what stands in it. */
import { componentsForMessage } from '../debug/message-tree';
import { printTag } from '../debug/tree-printer';
import { closestHost, isOnScreen } from '../renderer/host-walk';
import { innerNode } from '../tree/as-written';
import { nodeOf, type Handle } from '../tree/subject';
import { TestNode } from '../tree/test-node';
import { ask, canAsk } from './ask';
import { defineMatcher, type Matcher } from './define-matcher';

export const toHaveRendered = defineMatcher('toHaveRendered', (node) => ({
  pass: innerNode(node).children.length > 0,
  claim: 'have rendered something',
  details: () => componentsForMessage(node),
}));

function presence(name: string, place: string): Matcher<[]> {
  const matcher = defineMatcher(name, ({ host, isMounted }) => ({
    pass: isMounted && (!host || isOnScreen(host)),
    claim: `be ${place}`,
  }));

  return function allowingNull(subject) {
    // `expect(queryBy…()).not…` is how a test says that nothing matches.
    if (subject === null && this && this.isNot) return { pass: false, message: () => '' };
    return matcher.call(this, subject);
  };
}

export const toBeInTheDocument = presence('toBeInTheDocument', 'in the document');
export const toBeOnTheScreen = presence('toBeOnTheScreen', 'on the screen');

function isEmpty(node: TestNode): boolean {
  if (canAsk(node, 'empty')) return ask(node, 'empty');
  return node.host ? !node.host.firstChild : innerNode(node).children.length === 0;
}

function emptiness(name: string): Matcher<[]> {
  return defineMatcher(name, (node) => ({
    pass: isEmpty(node),
    claim: 'be empty',
    details: () => componentsForMessage(node),
  }));
}

export const toBeEmptyDOMElement = emptiness('toBeEmptyDOMElement');
export const toBeEmpty = emptiness('toBeEmpty');
export const toBeEmptyElement = emptiness('toBeEmptyElement');

function contains(outer: TestNode, inner: TestNode): boolean {
  const { host } = outer;
  if (host && inner.host) return closestHost(inner.host, (above) => above === host) !== null;
  return outer.findAll((each) => each === inner).length > 0;
}

export const toContainElement = defineMatcher(
  'toContainElement',
  (node, element: Handle | null) => {
    const inner = element === null ? null : nodeOf(element, 'toContainElement');
    return {
      pass: inner !== null && contains(node, inner),
      claim: () => `contain ${inner ? printTag(inner) : 'null'}`,
      details: () => componentsForMessage(node),
    };
  },
);

/** jest-dom's older form of `toBeInTheDocument` and, given a container, of `toContainElement`. */
export const toBeInTheDOM: Matcher<[container?: Handle]> = function toBeInTheDOM(
  subject,
  container,
) {
  if (container) return toContainElement.call(this, container, subject as Handle | null);
  return presence('toBeInTheDOM', 'in the document').call(this, subject);
};

export const toBeVisible = defineMatcher('toBeVisible', (node) => {
  const isThere = node.isMounted && (!node.host || isOnScreen(node.host));
  const hiding = isThere ? ask(node, 'invisibility') : undefined;
  return {
    pass: isThere && !hiding,
    claim: 'be visible',
    details: () => hiding && `It is hidden by ${hiding.by} on ${printTag(hiding.node)}.`,
  };
});
