/** An element's role, by "HTML Accessibility API Mappings" (HTML-AAM) and WAI-ARIA. */
import { closestHost, type HostChild, type HostNode } from 'furrow';

import { words } from '../model/attribute-rules';
import { getAttribute, hasAttribute, tokensOf } from '../model/attributes';
import { tabIndexOf } from '../model/focusable';
import { inputType } from '../model/input-type';
import { isDropDown } from '../model/options';
import { localNameOf } from '../model/tree';
import { ROLE_BY_INPUT_TYPE, ROLE_BY_TAG, ROLES, TAGS_BY_ROLE } from './aria-tables';

type Rule = (node: HostNode) => string | undefined;

const KNOWN = new Set(ROLES);
const SYNONYMS = new Map([
  ['none', 'presentation'],
  ['image', 'img'],
]);

const SECTIONS = words('article aside nav section');
const SECTION_ROLES = words('article complementary navigation region');

/** WAI-ARIA, "Presentational Roles Conflict Resolution". */
const GLOBAL_ATTRIBUTES = [
  ...words(`aria-atomic aria-busy aria-controls aria-current aria-describedby aria-description
    aria-details aria-flowto aria-keyshortcuts aria-label aria-labelledby aria-live aria-owns
    aria-relevant aria-roledescription`),
];

function mustBeExposed(node: HostNode): boolean {
  return (
    tabIndexOf(node) >= 0 ||
    hasAttribute(node, 'tabindex') ||
    GLOBAL_ATTRIBUTES.some((name) => hasAttribute(node, name))
  );
}

function isNamed(node: HostNode): boolean {
  return ['aria-label', 'aria-labelledby', 'title'].some((name) =>
    getAttribute(node, name)?.trim(),
  );
}

function isSection(node: HostNode): boolean {
  return SECTIONS.has(node.type) || SECTION_ROLES.has(explicitRole(node) ?? '');
}

/** A header or a footer is a landmark only if it belongs to the whole page. */
function pageLandmark(role: string): Rule {
  const isPart = (node: HostNode): boolean =>
    isSection(node) || node.type === 'main' || explicitRole(node) === 'main';
  return (node) => (closestHost(node.parent, isPart) ? 'generic' : role);
}

const isTable = (node: HostNode): boolean => node.type === 'table';
const isDataCell = (node: HostChild | null | undefined): boolean =>
  node?.isText === false && node.type === 'td';

/** The parts of a table that is there for layout have no role. */
function tablePart(rule: (node: HostNode, tableRole: string | undefined) => string): Rule {
  return (node) => {
    const table = closestHost(node, isTable);
    const tableRole = table ? explicitRole(table) : undefined;
    return tableRole === 'presentation' ? undefined : rule(node, tableRole);
  };
}

/** With no `scope`, a browser goes by the cells at the header's sides and at the ends of its row. */
function headerRole(node: HostNode): string {
  const scope = getAttribute(node, 'scope')?.toLowerCase();
  if (scope === 'row' || scope === 'rowgroup') return 'rowheader';
  const { previous, next, parent } = node;
  if (scope === 'col' || scope === 'colgroup' || parent?.parent?.type === 'thead') {
    return 'columnheader';
  }
  const nearby = [previous, next, parent?.firstChild, parent?.lastChild];
  const hasData = nearby.some((cell) => isDataCell(cell) && (cell as HostNode).firstChild);
  return hasData ? 'rowheader' : 'columnheader';
}

function inputRole(node: HostNode): string | undefined {
  const role = ROLE_BY_INPUT_TYPE[inputType(node) ?? ''];
  const takesList = role === 'textbox' || role === 'searchbox';
  return takesList && getAttribute(node, 'list') ? 'combobox' : role;
}

function isLayoutList(node: HostNode): boolean {
  return ROLE_BY_TAG[node.type] === 'list' && explicitRole(node) === 'presentation';
}

const link: Rule = (node) => (hasAttribute(node, 'href') ? 'link' : 'generic');
const rowGroup = tablePart(() => 'rowgroup');

/** Each tag's role, or the rule for one that depends on attributes or context. */
const IMPLICIT = new Map<string, string | Rule>(
  Object.entries<string | Rule>({
    ...ROLE_BY_TAG,
    a: link,
    area: link,
    aside: (node) =>
      isNamed(node) || !closestHost(node.parent, isSection) ? 'complementary' : 'generic',
    footer: pageLandmark('contentinfo'),
    form: (node) => (isNamed(node) || getAttribute(node, 'name') ? 'form' : undefined),
    header: pageLandmark('banner'),
    img: (node) =>
      getAttribute(node, 'alt') === '' && !mustBeExposed(node) ? 'presentation' : 'img',
    input: inputRole,
    li: ({ parent }) => (parent && isLayoutList(parent) ? undefined : 'listitem'),
    search: 'search',
    section: (node) => (isNamed(node) ? 'region' : 'generic'),
    select: (node) => (isDropDown(node) ? 'combobox' : 'listbox'),
    tbody: rowGroup,
    td: tablePart((_, table) => (table === 'grid' || table === 'treegrid' ? 'gridcell' : 'cell')),
    tfoot: rowGroup,
    th: tablePart(headerRole),
    thead: rowGroup,
    tr: tablePart(() => 'row'),
  }),
);

/** One spelling for a role that has two. */
function canonicalRole(role: string): string {
  return SYNONYMS.get(role) ?? role;
}

export function isAriaRole(role: string): boolean {
  return KNOWN.has(canonicalRole(role));
}

/** The first word of the `role` attribute that a browser knows, unless it must ignore it. */
function explicitRole(node: HostNode): string | undefined {
  if (!hasAttribute(node, 'role')) return undefined;
  const role = tokensOf(node, 'role')
    .map((token) => canonicalRole(token.toLowerCase()))
    .find((token) => KNOWN.has(token));
  return role === 'presentation' && mustBeExposed(node) ? undefined : role;
}

/** The role that a browser gives the element. */
export function roleOf(node: HostNode): string | undefined {
  const role = explicitRole(node) ?? IMPLICIT.get(localNameOf(node));
  return typeof role === 'function' ? role(node) : role;
}

const TAGS = new Map(Object.entries({ ...TAGS_BY_ROLE, search: ['search'] }));

/** Makes the test for one role. It passes over most elements by their tag alone. */
export function roleTest(role: string): (node: HostNode) => boolean {
  const wanted = canonicalRole(role);
  const tags = new Set(TAGS.get(wanted));
  return (node) =>
    (tags.has(localNameOf(node)) || hasAttribute(node, 'role')) && roleOf(node) === wanted;
}

/** The element's role, its other spelling, and the fallbacks that its `role` attribute lists. */
export function rolesOf(node: HostNode): string[] {
  const role = roleOf(node);
  const synonyms = [...SYNONYMS.keys()].filter((each) => SYNONYMS.get(each) === role);
  const fallbacks = tokensOf(node, 'role').filter((each) => canonicalRole(each) !== 'presentation');
  return [...new Set([...(role ? [role] : []), ...synonyms, ...fallbacks])];
}
