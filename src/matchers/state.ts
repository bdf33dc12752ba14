/** Matchers on states that hold or do not. */
import type { TestNode } from '../tree/test-node';
import { ask, canAsk } from './ask';
import { defineMatcher, type Matcher } from './define-matcher';

function stateMatcher(
  name: string,
  claim: string,
  holds: (node: TestNode) => boolean,
): Matcher<[]> {
  return defineMatcher(name, (node) => ({ pass: holds(node), claim }));
}

function isDisabled(node: TestNode): boolean {
  return canAsk(node, 'disabled') ? ask(node, 'disabled') : Boolean(node.props['disabled']);
}

function checkedState(node: TestNode): unknown {
  const { checked, defaultChecked } = node.props;
  return (canAsk(node, 'checked') ? ask(node, 'checked') : undefined) ?? checked ?? defaultChecked;
}

export const toBeDisabled = stateMatcher('toBeDisabled', 'be disabled', isDisabled);
export const toBeEnabled = stateMatcher('toBeEnabled', 'be enabled', (node) => !isDisabled(node));

export const toBeChecked = defineMatcher('toBeChecked', (node) => {
  const state = checkedState(node);
  const notes: Record<string, string> = {
    mixed: 'It is partially checked.',
    undefined: node.host
      ? 'It has no checked state: it is no checkbox, radio button or switch.'
      : 'It is a component with no `checked` or `defaultChecked` prop. To ask the control that it renders, find that with `getByRole`.',
  };
  return {
    pass: Boolean(state) && state !== 'mixed',
    claim: 'be checked',
    details: () => notes[String(state)],
  };
});

export const toBePartiallyChecked = stateMatcher(
  'toBePartiallyChecked',
  'be partially checked',
  (node) => checkedState(node) === 'mixed',
);
function pressedMatcher(name: string, claim: string, wanted: true | 'mixed'): Matcher<[]> {
  return defineMatcher(name, (node) => {
    const state = ask(node, 'pressed');
    const note =
      state === undefined
        ? 'It has no pressed state: it is no button with `aria-pressed`.'
        : `It has \`aria-pressed="${state}"\`.`;
    return { pass: state === wanted, claim, details: () => note };
  });
}

export const toBePressed = pressedMatcher('toBePressed', 'be pressed', true);
export const toBePartiallyPressed = pressedMatcher(
  'toBePartiallyPressed',
  'be partially pressed',
  'mixed',
);
export const toBeSelected = stateMatcher('toBeSelected', 'be selected', (node) =>
  ask(node, 'selected'),
);
export const toBeExpanded = stateMatcher(
  'toBeExpanded',
  'be expanded',
  (node) => ask(node, 'expanded') === true,
);
export const toBeCollapsed = stateMatcher(
  'toBeCollapsed',
  'be collapsed',
  (node) => ask(node, 'expanded') === false,
);
export const toBeBusy = stateMatcher('toBeBusy', 'be busy', (node) => ask(node, 'busy'));
export const toBeRequired = stateMatcher('toBeRequired', 'be required', (node) =>
  ask(node, 'required'),
);
export const toBeValid = stateMatcher('toBeValid', 'be valid', (node) => ask(node, 'valid'));
export const toBeInvalid = stateMatcher('toBeInvalid', 'be invalid', (node) => !ask(node, 'valid'));
export const toHaveFocus = stateMatcher('toHaveFocus', 'have the focus', (node) =>
  ask(node, 'focused'),
);
