/** `@testing-library/jest-dom/matchers`: each by name, so that the module can go to `expect.extend`. */
import type { MatcherResult } from '#core';
import type * as furrow from 'furrow/matchers';

import { loadBundledCopy, loadLibrary } from './libraries/load';

/** A matcher, in a form that the types of either runner take. */
type Extension = (subject: unknown, ...args: unknown[]) => MatcherResult;

const NAME = '@testing-library/jest-dom/matchers';

let bundled: Record<string, unknown> | undefined;

/** The project's version may be older than a matcher, or may have dropped it. */
const matchers = new Proxy(loadLibrary(NAME), {
  get: (own, name: string) => own[name] ?? (bundled ??= loadBundledCopy(NAME))[name],
});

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
} = matchers as Record<keyof typeof furrow, Extension>;
