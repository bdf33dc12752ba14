/** The pseudo-classes of CSS that css-select lacks, or answers otherwise than a browser. */
import { closestHost, type HostNode } from 'furrow';

import { editingHostOf } from '../../html/focusable';
import { isDisabled, isListed } from '../../html/forms';
import { isCheckable, isField } from '../../html/input-type';
import { isOpenPopover } from '../../html/top-layer';
import { isElement } from '../../html/tree';
import { words } from '../../html/words';
import { isDefined } from '../custom-elements/definitions';
import { focusedIn } from '../shadow/active-element';
import { encloses } from '../shadow/trees';
import { getAttribute } from './attributes';
import { isChecked, isIndeterminate } from './checked';
import { isHovered } from './hover';
import { isSelected } from './options';
import { placeOf } from './sibling-places';
import { focusedNode } from './skeleton';
import { peek } from './state';
import { isValid, willValidate } from './validity';
import { shownText } from './value';

export type Test = (node: HostNode, argument?: string | null) => boolean;

export function elementBeside(node: HostNode, side: 'previous' | 'next'): HostNode | null {
  let sibling = node[side];
  while (sibling?.isText) sibling = sibling[side];
  return sibling;
}

const has = (node: HostNode, name: string): boolean => getAttribute(node, name) !== null;
const isValidated: Test = (node) => node.type === 'form' || willValidate(node);
const isFocused: Test = (node) => {
  const { shadow } = peek(node);
  return focusedNode() === node || (!!shadow && !!focusedIn(shadow));
};
const isWritable: Test = (node) =>
  isField(node) ? !has(node, 'readonly') && !isDisabled(node) : editingHostOf(node) !== null;

function directionOf(node: HostNode): string {
  const dirOf = (above: HostNode): string => getAttribute(above, 'dir')?.toLowerCase() ?? '';
  const owner = closestHost(node, (above) => /^(ltr|rtl)$/.test(dirOf(above)));
  return owner ? dirOf(owner) : 'ltr';
}

/** `2n+1`, `odd` or `3`. With anything else, such as `1 of .a`, css-select answers. */
export const FORMULA = /^\s*(?:(odd|even)|(?:([+-]?\d*)n)?\s*([+-]?\s*\d+)?)\s*$/i;

function nth(among: 'child' | 'of-type', isFromEnd: boolean): Test {
  return (node, formula) => {
    const [, word, factor, term = '0'] = FORMULA.exec(formula ?? '') ?? [];
    const place = placeOf(node, among, isFromEnd);
    if (word) return place % 2 === (word.toLowerCase() === 'odd' ? 1 : 0);
    const step = factor === undefined ? 0 : Number(/\d/.test(factor) ? factor : `${factor}1`);
    const distance = place - Number(term.replace(/\s/g, ''));
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0;
  };
}

/** States that the page is never in. */
const NEVER = words(`active autofill -webkit-autofill fullscreen host picture-in-picture
  state target user-invalid user-valid visited`);

export const PSEUDO_CLASSES: ReadonlyMap<string, Test> = new Map(
  Object.entries<Test>({
    ...Object.fromEntries([...NEVER].map((name) => [name, () => false])),
    checked: (node) =>
      node.type === 'option' ? isSelected(node) : isCheckable(node) && isChecked(node),
    default: (node) =>
      node.type === 'option' ? has(node, 'selected') : isCheckable(node) && has(node, 'checked'),
    indeterminate: (node) => isIndeterminate(node),
    disabled: (node) => isDisabled(node),
    enabled: (node) => (isListed(node) || node.type.startsWith('opt')) && !isDisabled(node),
    valid: (node) => isValidated(node) && isValid(node),
    invalid: (node) => isValidated(node) && !isValid(node),
    'read-write': isWritable,
    'read-only': (node) => !isWritable(node),
    'placeholder-shown': (node) => isField(node) && has(node, 'placeholder') && !shownText(node),
    focus: isFocused,
    'focus-visible': isFocused,
    'focus-within': (node) => encloses(node, focusedNode()),
    open: (node) => (node.type === 'details' || node.type === 'dialog') && has(node, 'open'),
    hover: isHovered,
    'popover-open': isOpenPopover,
    modal: (node) => peek(node).shown?.isModal ?? false,
    defined: (node) => isDefined(node),
    dir: (node, direction) => directionOf(node) === direction?.trim(),
    root: (node) => node.parent?.type === '#document',
    empty: (node) =>
      node.childElementCount === 0 &&
      node.children.every((child) => !isElement(child) && (child.hidden || !child.text)),
    // css-select would go through the list of siblings for each.
    'nth-child': nth('child', false),
    'nth-last-child': nth('child', true),
    'nth-of-type': nth('of-type', false),
    'nth-last-of-type': nth('of-type', true),
    'last-of-type': (node) => placeOf(node, 'of-type', true) === 1,
    'last-child': (node) => !elementBeside(node, 'next'),
    'only-child': (node) => !elementBeside(node, 'next') && !elementBeside(node, 'previous'),
  }),
);

/** The rest of CSS's own, which css-select answers. */
export const BUILT_IN = words(`any-link first-child first-of-type has is lang link not only-of-type
  optional required scope where`);
