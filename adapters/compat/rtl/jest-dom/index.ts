/** `@testing-library/jest-dom/matchers`: each by name, so that the module can go to `expect.extend`. */
import * as furrow from '../../../../src/matchers';
import type { Matcher, MatcherResult } from '../../../../src/matchers/define-matcher';
import * as callForms from './call-forms';
import { forPageNodes } from './for-page-nodes';
import * as style from './style';

/** A matcher, in a form that the types of either runner take. */
type Extension = (subject: unknown, ...args: unknown[]) => MatcherResult;

const all = { ...furrow, ...callForms, ...style };

export const {
  toAppearAfter,
  toAppearBefore,
  toBeChecked,
  toBeDisabled,
  toBeEmpty,
  toBeEmptyDOMElement,
  toBeEnabled,
  toBeInTheDOM,
  toBeInTheDocument,
  toBeInvalid,
  toBePartiallyChecked,
  toBePartiallyPressed,
  toBePressed,
  toBeRequired,
  toBeValid,
  toBeVisible,
  toContainElement,
  toContainHTML,
  toHaveAccessibleDescription,
  toHaveAccessibleErrorMessage,
  toHaveAccessibleName,
  toHaveAttribute,
  toHaveClass,
  toHaveDescription,
  toHaveDisplayValue,
  toHaveErrorMessage,
  toHaveFocus,
  toHaveFormValues,
  toHaveRole,
  toHaveSelection,
  toHaveStyle,
  toHaveTextContent,
  toHaveValue,
} = Object.fromEntries(
  Object.entries(all).map(([name, matcher]) => [name, forPageNodes(name, matcher as Matcher)]),
) as Record<keyof typeof all, Extension>;
