/** What Testing Library does on jsdom, where a browser does otherwise. Suites depend on it. */
import type { HostNode } from 'furrow';

import { ROLE_BY_INPUT_TYPE } from '../../dom/accessibility/aria-tables';
import { getAttribute, hasAttribute } from '../../dom/html/attributes';
import { inputType } from '../../dom/html/input-type';
import { words } from '../../dom/html/words';
import { withRules, type ImplicitRole, type Rules } from '../../dom/rules';

function hasAny(node: HostNode, ...names: string[]): boolean {
  return names.some((name) => getAttribute(node, name));
}

const NAMING = ['aria-label', 'aria-labelledby'];
const link: ImplicitRole = (node) => (hasAny(node, 'href') ? 'link' : 'generic');

/** Testing Library goes by an element's own attributes, and never by what is around it. */
const IMPLICIT_ROLES: Record<string, ImplicitRole> = {
  a: link,
  area: link,
  aside: 'complementary',
  footer: 'contentinfo',
  form: (node) => (hasAny(node, ...NAMING, 'name') ? 'form' : undefined),
  header: 'banner',
  img: (node) => (getAttribute(node, 'alt') === '' ? 'presentation' : 'img'),
  input(node) {
    const role = ROLE_BY_INPUT_TYPE[inputType(node) ?? ''];
    if (!hasAttribute(node, 'list') || (role !== 'textbox' && role !== 'searchbox')) return role;
    return hasAny(node, 'list') ? 'combobox' : undefined;
  },
  li: 'listitem',
  search: () => undefined,
  section: (node) => (hasAny(node, ...NAMING) ? 'region' : 'generic'),
  select: (node) =>
    hasAttribute(node, 'multiple') || hasAttribute(node, 'size') ? 'listbox' : 'combobox',
  tbody: 'rowgroup',
  td: 'cell',
  tfoot: 'rowgroup',
  th: (node) =>
    /^row(group)?$/i.test(getAttribute(node, 'scope') ?? '') ? 'rowheader' : 'columnheader',
  thead: 'rowgroup',
  tr: 'row',
};

export const testingLibraryRules: Rules = {
  page: {
    focusesHidden: true,
    labelFocusesControl: false,
    focusesInvalid: false,
    focusResetsSelection: true,
    commitsScriptedValue: true,
    hiddenCaretStartsFirst: true,
    callsOnBeforeInput: false,
    submitsDisabledOptions: true,
    leavesErrorsToEnvironment: true,
    staysFocused: false,
    spellsStyleAsJsdom: true,
    ordersAttributesAsReactDom: true,
    answersMediaFeatures: false,
  },
  aria: {
    implicitRoles: new Map(Object.entries(IMPLICIT_ROLES)),
    takesRoleAsWritten: true,
    collapseHides: false,
    partsInlineWords: true,
    readsNativeStates: false,
  },
  queries: {
    findsStrayPortals: false,
    countsEveryState: false,
    knowsMixed: false,
    readsBreakAsSpace: false,
    labelFindsInnerControl: true,
    resolvesLabelsInDocument: false,
    listsAriaLabelsLast: true,
    labelsByValue: true,
    tidiesOptions: false,
  },
  matchers: {
    showsClosedDetails: false,
    undoesVisibility: false,
    anyControlDisables: true,
    readsAnyValue: true,
    countsUncheckedRadio: true,
    requirableRoles: words('checkbox combobox gridcell listbox radiogroup spinbutton textbox tree'),
    emptyMeansInvalid: true,
  },
};

/** Runs one synchronous step by these rules. */
export function asTestingLibrary<Result>(step: () => Result): Result {
  return withRules(testingLibraryRules, step);
}
