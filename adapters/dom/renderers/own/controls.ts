/** What React DOM writes to a form control when it mounts, when it updates, and after a change. */
import type { HostNode, Props } from 'furrow';
import { version } from 'react';

import { radioGroup } from '../../html/checked';
import { isDisabled } from '../../html/forms';
import { inputType, isCheckable } from '../../html/input-type';
import { optionsOf, optionValue } from '../../html/options';
import { IS_BEFORE_19_3 } from '../../html/react-version';
import { toText } from '../../html/words';
import { setAttribute } from '../../stand-in/model/attributes';
import { isChecked, markChecked, setChecked } from '../../stand-in/model/checked';
import { selectOnly } from '../../stand-in/model/options';
import { isScripted } from '../../stand-in/model/script-nodes';
import { focusedNode } from '../../stand-in/model/skeleton';
import { peek, stateOf } from '../../stand-in/model/state';
import { defaultValueOf, setDefaultValue, setValue, valueOf } from '../../stand-in/model/value';

interface Control {
  readonly mount: (node: HostNode) => void;
  readonly update: (node: HostNode, previous: Props) => void;
}

/** Before 19.3, a number's default, to which a reset goes back, waits until the field is left. */
const SYNCS_NUMBER_ON_BLUR = IS_BEFORE_19_3;

function isGiven(value: unknown): boolean {
  return value !== null && value !== undefined;
}

/** Has React take note of a control's value. Returns whether it differs from the last one noted. */
export function track(node: HostNode): boolean {
  const state = stateOf(node);
  const previous = state.tracked;
  state.tracked = isCheckable(node) ? String(isChecked(node)) : valueOf(node);
  return state.tracked !== previous;
}

/**
 * React DOM watches a field through properties of the node itself, and so takes what a script
 * writes for no change. Libraries rely on getting past it with the setter of the prototype.
 */
export function watchField(field: object, host: HostNode): void {
  if (isScripted(host)) return;
  const prototype = Object.getPrototypeOf(field) as object;
  for (const name of ['value', 'checked'].filter((key) => key in field)) {
    Object.defineProperty(field, name, {
      configurable: true,
      get: () => Reflect.get(prototype, name, field) as unknown,
      set(value: unknown) {
        Reflect.set(prototype, name, value, field);
        track(host);
      },
    });
  }
}

function writeValue(node: HostNode, value: unknown): void {
  const shown = valueOf(node);
  // A number is compared as one, so that "1.0" can be typed on the way to "1.05".
  const isNumber = inputType(node) === 'number' && typeof value === 'number' && shown !== '';
  if (isNumber ? Number(shown) === value : shown === toText(value)) return;
  setValue(node, toText(value));
  track(node);
}

/** React 18 writes an empty `value` also for a prop that is there, but holds nothing. */
function initialValueOf({ props }: HostNode): unknown {
  const isNamed = version.startsWith('18.') && ('value' in props || 'defaultValue' in props);
  return props['value'] ?? props['defaultValue'] ?? (isNamed ? '' : undefined);
}

const input: Control = {
  mount(node) {
    const { value, checked, defaultChecked } = node.props;
    const type = inputType(node);
    const initial = type === 'submit' || type === 'reset' ? value : initialValueOf(node);
    if (isGiven(initial)) {
      writeValue(node, initial);
      setDefaultValue(node, toText(initial));
    }
    markChecked(node, !!(checked ?? defaultChecked));
    if (isChecked(node)) setAttribute(node, 'checked', '');
    track(node);
  },
  update(node, previous) {
    const { value, defaultValue, checked, defaultChecked } = node.props;
    if (isGiven(value)) writeValue(node, value);

    const isNumber = inputType(node) === 'number';
    const isBeingTyped = SYNCS_NUMBER_ON_BLUR && isNumber && focusedNode() === node;
    const keepsText = !SYNCS_NUMBER_ON_BLUR && isNumber && isGiven(value);
    const fallback = keepsText ? valueOf(node) : (value ?? defaultValue);
    if (isGiven(fallback) && !isBeingTyped) setDefaultValue(node, toText(fallback));
    else if (!isGiven(fallback) && isGiven(previous['defaultValue']))
      setAttribute(node, 'value', null);

    if (isGiven(checked)) {
      if (!!checked !== isChecked(node)) setChecked(node, !!checked);
      markChecked(node, !!checked);
      track(node);
    } else if (isGiven(defaultChecked)) {
      setAttribute(node, 'checked', defaultChecked ? '' : null);
    }
  },
};

const textarea: Control = {
  mount(node) {
    const { value, defaultValue } = node.props;
    if (isGiven(value ?? defaultValue)) setDefaultValue(node, toText(value ?? defaultValue));
    if (defaultValueOf(node)) stateOf(node).text = valueOf(node);
    track(node);
  },
  update(node) {
    const { value, defaultValue } = node.props;
    if (isGiven(value)) writeValue(node, value);
    setDefaultValue(node, toText(defaultValue ?? value ?? ''));
  },
};

function choose(select: HostNode, value: unknown, asDefault: boolean): void {
  const options = optionsOf(select);
  const { multiple } = select.props;
  const values = new Set((multiple && Array.isArray(value) ? value : [value]).map(toText));
  const matches = options.filter((option) => values.has(optionValue(option)));
  const chosen = multiple ? matches : matches.slice(0, 1);
  if (asDefault) for (const option of chosen) setAttribute(option, 'selected', '');

  if (multiple || chosen.length > 0) return selectOnly(select, chosen);
  const first = options.find((option) => !isDisabled(option));
  if (first) selectOnly(select, [first]);
}

const select: Control = {
  mount(node) {
    const { value, defaultValue } = node.props;
    if (isGiven(value ?? defaultValue)) choose(node, value ?? defaultValue, !isGiven(value));
  },
  update(node, previous) {
    const { value, defaultValue, multiple } = node.props;
    if (isGiven(value)) choose(node, value, false);
    else if (!previous['multiple'] !== !multiple) {
      choose(node, defaultValue ?? (multiple ? [] : ''), isGiven(defaultValue));
    }
  },
};

const CONTROLS = new Map(Object.entries({ input, select, textarea }));

export function mountControl(node: HostNode): void {
  CONTROLS.get(node.type)?.mount(node);
}

export function updateControl(node: HostNode, previous: Props): void {
  CONTROLS.get(node.type)?.update(node, previous);
}

export function leaveControl(node: HostNode): void {
  const isControlledNumber = inputType(node) === 'number' && isGiven(node.props['value']);
  if (SYNCS_NUMBER_ON_BLUR && isControlledNumber) setDefaultValue(node, valueOf(node));
}

/** Puts a controlled input, and the rest of its radio group, back to what the props say. */
export function restoreControl(node: HostNode): void {
  const group = radioGroup(node).filter((member) => !isScripted(member));
  for (const member of group) updateControl(member, member.props);
  for (const member of group) if (member !== node && peek(member).tracked) track(member);
}
