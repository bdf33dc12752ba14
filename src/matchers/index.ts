/** Each matcher by name, and nothing else, so that the whole module can go to `expect.extend`. */
export { toMatchAriaSnapshot } from './aria-snapshot';
export { toContainNode } from './contain-node';
export { toContainHTML, toHaveAttribute, toHaveClass, toHaveStyle } from './markup';
export type { FurrowMatchers } from './matcher-types';
export { toAppearAfter, toAppearBefore } from './order';
export {
  toBeElementType,
  toBeNodeType,
  toHaveClassName,
  toHaveKey,
  toHaveProp,
  toHaveProps,
} from './props';
export { toHaveNoWastedRenders, toHaveRenderedTimes } from './renders';
export {
  toBeBusy,
  toBeChecked,
  toBeCollapsed,
  toBeDisabled,
  toBeEnabled,
  toBeExpanded,
  toBeInvalid,
  toBePartiallyChecked,
  toBePartiallyPressed,
  toBePressed,
  toBeRequired,
  toBeSelected,
  toBeValid,
  toHaveFocus,
} from './state';
export {
  toBeEmpty,
  toBeEmptyDOMElement,
  toBeEmptyElement,
  toBeInTheDocument,
  toBeInTheDOM,
  toBeOnTheScreen,
  toBeVisible,
  toContainElement,
  toHaveRendered,
} from './structure';
export {
  toHaveAccessibleDescription,
  toHaveAccessibleErrorMessage,
  toHaveAccessibleName,
  toHaveDescription,
  toHaveErrorMessage,
  toHaveRole,
  toHaveSelection,
  toHaveTextContent,
} from './text';
export {
  toHaveAccessibilityState,
  toHaveAccessibilityValue,
  toHaveDisplayValue,
  toHaveFormValues,
  toHaveValue,
} from './values';
