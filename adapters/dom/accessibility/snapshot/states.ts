/** The states that an ARIA snapshot shows, each for the roles that support it. */
import { closestHost, type AriaNode, type HostNode } from 'furrow';

import { getAttribute, integerAttribute } from '../../html/attributes';
import { isChecked } from '../../html/checked';
import { isDisabledByParent, isDisabledControl } from '../../html/forms';
import { isCheckable } from '../../html/input-type';
import { selectOf } from '../../html/options';
import { words } from '../../html/words';
import { pageOf } from '../../page';
import type { DocumentIndex } from '../document-index';
import { checkedOf, expandedOf, isRequired, pressedOf, selectedOf, supports } from '../states';

type States = AriaNode['states'];
type Rule = (node: HostNode, index: DocumentIndex) => States[keyof States];

const DISABLEABLE =
  words(`application button checkbox columnheader combobox grid gridcell group link
  listbox menu menubar menuitem menuitemcheckbox menuitemradio option radio radiogroup row rowheader
  scrollbar searchbox separator slider spinbutton switch tab tablist textbox toolbar tree treegrid
  treeitem`);

const VALIDATED = words(`application checkbox columnheader combobox gridcell listbox radiogroup
  rowheader searchbox slider spinbutton switch textbox tree`);

const REQUIRABLE = words(`checkbox columnheader combobox gridcell listbox radiogroup rowheader
  searchbox spinbutton switch textbox tree treegrid`);

/** An option is disabled with its select only where a fieldset disables that. */
function isDisabledByHtml(node: HostNode): boolean {
  const select = node.type === 'option' || node.type === 'optgroup' ? selectOf(node) : null;
  return (
    isDisabledControl(node) || (select !== null && closestHost(select, isDisabledByParent) !== null)
  );
}

/** `aria-disabled` holds for all inside an element, until another says otherwise. */
function isMarkedDisabled(node: HostNode): boolean {
  const mark = (each: HostNode): string => getAttribute(each, 'aria-disabled')?.toLowerCase() ?? '';
  const marked = closestHost(node, (each) => /^(true|false)$/.test(mark(each)));
  return marked !== null && mark(marked) === 'true';
}

function invalidOf(node: HostNode): boolean | string {
  const value = getAttribute(node, 'aria-invalid')?.trim().toLowerCase() || 'false';
  return value === 'grammar' || value === 'spelling' ? value : value !== 'false';
}

const RULES: [state: keyof States, rule: Rule, roles?: ReadonlySet<string>][] = [
  [
    'checked',
    (node) =>
      isCheckable(node)
        ? pageOf(node).isIndeterminate(node)
          ? 'mixed'
          : isChecked(node)
        : (checkedOf(node) ?? false),
  ],
  ['disabled', (node) => isDisabledByHtml(node) || isMarkedDisabled(node), DISABLEABLE],
  ['expanded', expandedOf],
  ['invalid', invalidOf, VALIDATED],
  [
    'level',
    (node) => Number(/^h([1-6])$/.exec(node.type)?.[1]) || integerAttribute(node, 'aria-level'),
    words('heading listitem row treeitem'),
  ],
  ['pressed', (node) => pressedOf(node) ?? false],
  ['required', isRequired, REQUIRABLE],
  ['selected', (node, index) => selectedOf(node, index) ?? false],
];

export function snapshotStates(node: HostNode, role: string, index: DocumentIndex): States {
  const rules = RULES.filter(([state, , roles]) => roles?.has(role) ?? supports(role, state));
  return Object.fromEntries(rules.map(([state, rule]) => [state, rule(node, index)]));
}
