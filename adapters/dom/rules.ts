/**
 * Where a browser and jsdom differ, the page asks a table of rules. A test file has one table: the
 * browser's, or in a suite for Testing Library jsdom's.
 */
import { sharedState } from '#core';

/** What the page itself does, also when a component's own script sets it off. */
export interface PageRules {
  /** Whether an element that is not rendered, or is inert, takes the focus. */
  readonly focusesHidden: boolean;
  /** Whether a click on a label focuses its control, before it clicks it. */
  readonly labelFocusesControl: boolean;
  /** Whether a submit that validation blocks focuses the first invalid control. */
  readonly focusesInvalid: boolean;
  /** Whether the focus takes the document's selection away even from the element that gets it. */
  readonly focusResetsSelection: boolean;
  /** Whether an edited field sends `change` on blur although a script has written to it since. */
  readonly commitsScriptedValue: boolean;
  /** Whether the caret of a number or an address that only a script has focused is at its start. */
  readonly hiddenCaretStartsFirst: boolean;
  /** Whether typing reaches React's `onBeforeInput`. */
  readonly callsOnBeforeInput: boolean;
  /** Whether `FormData` holds a selected option that is disabled. */
  readonly submitsDisabledOptions: boolean;
  /** Whether a handler's error is left to the window's listeners, and its rejection to the runner. */
  readonly leavesErrorsToEnvironment: boolean;
  /** Whether `document.hasFocus()` holds while no element has the focus. */
  readonly staysFocused: boolean;
  /** Whether the stand-in spells an inline style as jsdom does, and not as it was written. */
  readonly spellsStyleAsJsdom: boolean;
  /** Whether the stand-in lists some attributes last, as React DOM writes them, and not as the props stand. */
  readonly ordersAttributesAsReactDom: boolean;
  /** Whether the stand-in answers a query such as `@media (min-width: 600px)`. jsdom answers none. */
  readonly answersMediaFeatures: boolean;
}

const browserRules: PageRules = {
  focusesHidden: false,
  labelFocusesControl: true,
  focusesInvalid: true,
  focusResetsSelection: false,
  commitsScriptedValue: false,
  hiddenCaretStartsFirst: false,
  callsOnBeforeInput: true,
  submitsDisabledOptions: false,
  leavesErrorsToEnvironment: false,
  staysFocused: true,
  spellsStyleAsJsdom: false,
  ordersAttributesAsReactDom: false,
  answersMediaFeatures: true,
};

const jsdomRules: PageRules = {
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
};

const file = sharedState('dom.pageRules', () => ({ rules: browserRules }));

/** For the rest of the file, the page gives jsdom's answers where a browser's are others. */
export function followJsdom(): void {
  file.rules = jsdomRules;
}

export function pageRules(): PageRules {
  return file.rules;
}
