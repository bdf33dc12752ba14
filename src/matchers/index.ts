/** Each matcher by name, and nothing else, so that the whole module can go to `expect.extend`. */
export { toMatchAriaSnapshot } from './aria-snapshot';
export { toContainNode } from './contain-node';
export { toHaveAttribute, toHaveClass, toHaveStyle } from './markup';
export type { FurrowMatchers } from './matcher-types';
export {
  toBeElementType,
  toBeNodeType,
  toHaveClassName,
  toHaveKey,
  toHaveProp,
  toHaveProps,
} from './props';
export {
  toBeBusy,
  toBeChecked,
  toBeCollapsed,
  toBeDisabled,
  toBeEnabled,
  toBeExpanded,
  toBeInvalid,
  toBePartiallyChecked,
  toBeRequired,
  toBeSelected,
  toBeValid,
  toHaveFocus,
} from './state';
export {
  toBeEmptyDOMElement,
  toBeEmptyElement,
  toBeInTheDocument,
  toBeOnTheScreen,
  toBeVisible,
  toContainElement,
  toHaveRendered,
} from './structure';
export {
  toHaveAccessibleDescription,
  toHaveAccessibleName,
  toHaveRole,
  toHaveTextContent,
} from './text';
export {
  toHaveAccessibilityState,
  toHaveAccessibilityValue,
  toHaveDisplayValue,
  toHaveFormValues,
  toHaveValue,
} from './values';
