/** The role that an element has of itself, by "HTML Accessibility API Mappings". */
import { closestHost, type HostChild, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { inputType } from '../html/input-type';
import { isDropDown } from '../html/options';
import { localNameOf } from '../html/tree';
import { words } from '../html/words';
import { ROLE_BY_INPUT_TYPE, ROLE_BY_TAG, TAGS_BY_ROLE } from './aria-tables';
import { explicitRole, mustBeExposed } from './explicit-role';

type Rule = (node: HostNode) => string | undefined;

const SECTIONS = words('article aside nav section');
const SECTION_ROLES = words('article complementary navigation region');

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

export function implicitRole(node: HostNode): string | undefined {
  const role = IMPLICIT.get(localNameOf(node));
  return typeof role === 'function' ? role(node) : role;
}

const TAGS = new Map(Object.entries({ ...TAGS_BY_ROLE, search: ['search'] }));

/** The tags whose implicit role can be this one. */
export function tagsFor(role: string): ReadonlySet<string> {
  return new Set(TAGS.get(role));
}
