/** An element's role in an ARIA snapshot: that of the queries, but where Playwright gives another. */
import type { HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { inputType } from '../html/input-type';
import type { DocumentIndex } from './document-index';
import { explicitRole } from './explicit-role';
import { implicitRole } from './implicit-role';

type Rule = (node: HostNode, index: DocumentIndex) => string | undefined;

const ifLabelled =
  (role: string): Rule =>
  (node) =>
    hasAttribute(node, 'aria-label') || hasAttribute(node, 'aria-labelledby') ? role : undefined;

const inputRole: Rule = (node, index) => {
  const type = inputType(node);
  if (type === 'file') return 'button';
  // HTML gives a password, a date and a colour no role.
  const role = implicitRole(node) ?? 'textbox';
  if (role !== 'combobox') return role;
  const hasList = index.elementById(node, getAttribute(node, 'list') ?? '')?.type === 'datalist';
  return hasList ? role : type === 'search' ? 'searchbox' : 'textbox';
};

const BY_TAG = new Map<string, Rule>(
  Object.entries<Rule>({
    address: () => undefined,
    aside: () => 'complementary',
    form: ifLabelled('form'),
    hgroup: () => undefined,
    iframe: () => 'iframe',
    img: (node) => (getAttribute(node, 'title') ? 'img' : implicitRole(node)),
    input: inputRole,
    section: ifLabelled('region'),
    svg: () => 'img',
  }),
);

/** None for an element that only holds others. */
export function snapshotRole(node: HostNode, index: DocumentIndex): string | undefined {
  const explicit = explicitRole(node);
  if (explicit) return explicit === 'presentation' ? undefined : explicit;
  const role = (BY_TAG.get(node.type) ?? implicitRole)(node, index);
  return role === 'generic' || role === 'presentation' ? undefined : role;
}
