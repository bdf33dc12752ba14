import { compare } from '../aria/compare';
import { matchesTree } from '../aria/match';
import { ariaTreeOf, printAriaTree, rolesFor } from '../aria/snapshot';
import { parseTemplate } from '../aria/template';
import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { defineMatcher } from './define-matcher';

export const toMatchAriaSnapshot = defineMatcher('toMatchAriaSnapshot', (node, source: string) => {
  if (typeof source !== 'string') {
    throw misuse(
      `\`toMatchAriaSnapshot\` expects a template, but got ${describeValue(source)}. To store a ` +
        'snapshot, write `expect(element.ariaSnapshot()).toMatchSnapshot()`.',
    );
  }
  const tree = ariaTreeOf(node);
  const template = parseTemplate(source, rolesFor(node, tree));
  return {
    pass: matchesTree(tree, template),
    claim: 'match the ARIA template',
    texts: () => compare(tree, template),
    details: () => `Its ARIA snapshot is:\n\n${printAriaTree(tree) || '(empty)'}`,
  };
});
