/** An element's role in an ARIA snapshot: that of the queries, but where Playwright gives another. */
import { closestHost, textOf, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../../html/attributes';
import { inputType } from '../../html/input-type';
import { descendants, isElement } from '../../html/tree';
import { words } from '../../html/words';
import type { DocumentIndex } from '../document-index';
import { explicitRole } from '../explicit-role';
import { implicitRole } from '../implicit-role';

type Rule = (node: HostNode, index: DocumentIndex) => string | undefined;

const SECTION_TAGS = words('article aside main nav section');
const SECTION_ROLES = words('article complementary main navigation region');

const ifLabelled =
  (role: string): Rule =>
  (node) =>
    hasAttribute(node, 'aria-label') || hasAttribute(node, 'aria-labelledby') ? role : undefined;

const inputRole: Rule = (node, index) => {
  const type = inputType(node);
  if (type === 'file') return 'button';
  if (type === 'hidden') return undefined;
  // HTML gives a password, a date and a colour no role.
  const role = implicitRole(node) ?? 'textbox';
  if (role !== 'combobox') return role;
  const hasList = index.elementById(node, getAttribute(node, 'list') ?? '')?.type === 'datalist';
  return hasList ? role : type === 'search' ? 'searchbox' : 'textbox';
};

/** An element with a `role` is a section only by that role, whatever its tag. */
function isSection(node: HostNode): boolean {
  const role = getAttribute(node, 'role');
  return role === null ? SECTION_TAGS.has(node.type) : SECTION_ROLES.has(role);
}

const pageLandmark =
  (role: string): Rule =>
  (node) =>
    closestHost(node.parent, isSection) ? undefined : role;

/** With no `scope`, Playwright goes by the two cells at the header's sides. */
const headerRole: Rule = (node) => {
  const role = implicitRole(node);
  if (!role || /^(col|row)(group)?$/.test(getAttribute(node, 'scope') ?? '')) return role;

  const cells = node.parent?.children.filter(isElement) ?? [];
  if (cells.length === 1) {
    const table = closestHost(node, ({ type }) => type === 'table');
    const rows = table ? descendants(table, ({ type }) => type === 'tr') : [];
    return rows.length === 1 ? 'generic' : 'columnheader';
  }
  const place = cells.indexOf(node);
  return [cells[place - 1], cells[place + 1]].some(holdsData) ? 'rowheader' : 'columnheader';
};

function holdsData(cell: HostNode | undefined): boolean {
  return cell?.type === 'td' && (cell.childElementCount > 0 || textOf(cell).trim() !== '');
}

const BY_TAG = new Map<string, Rule>(
  Object.entries<Rule>({
    address: () => undefined,
    aside: () => 'complementary',
    footer: pageLandmark('contentinfo'),
    form: ifLabelled('form'),
    header: pageLandmark('banner'),
    hgroup: () => undefined,
    iframe: () => 'iframe',
    img: (node) => (getAttribute(node, 'title') ? 'img' : implicitRole(node)),
    input: inputRole,
    section: ifLabelled('region'),
    svg: () => 'img',
    th: headerRole,
  }),
);

/** None for an element that only holds others. */
export function snapshotRole(node: HostNode, index: DocumentIndex): string | undefined {
  const explicit = explicitRole(node);
  if (explicit) return explicit;
  const role = (BY_TAG.get(node.type) ?? implicitRole)(node, index);
  // The items of a list, and the parts of a table, lose their roles with it.
  if (!role && /^(li|t[dhr]|tbody|tfoot|thead)$/.test(node.type)) return 'presentation';
  return role === 'generic' ? undefined : role;
}
