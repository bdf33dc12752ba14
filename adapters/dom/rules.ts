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
  /** Whether `FormData` holds a selected option that is disabled. */
  readonly submitsDisabledOptions: boolean;
  /** Whether a handler's error is left to the window's listeners, and its rejection to the runner. */
  readonly leavesErrorsToEnvironment: boolean;
  /** Whether `document.hasFocus()` holds while no element has the focus. */
  readonly staysFocused: boolean;
  /** Whether a link is followed, and a click on a `summary` sends `toggle`, only in a later task. */
  readonly defersDefaultActions: boolean;
  /** Whether a posted message has an `origin` and a `source`. */
  readonly namesMessageSender: boolean;
  /** Whether `[for="null"]` matches an element with no `for`. axe asks that for a field with no id. */
  readonly readsAbsentAsNull: boolean;
  /** Whether the stand-in spells and computes styles as jsdom does. */
  readonly stylesAsJsdom: boolean;
  /** Whether the page has what jsdom leaves out: popovers, `details name`, `:hover`, `animate` and more. */
  readonly hasNewerHtml: boolean;
}

const browserRules: PageRules = {
  focusesHidden: false,
  labelFocusesControl: true,
  focusesInvalid: true,
  focusResetsSelection: false,
  submitsDisabledOptions: false,
  leavesErrorsToEnvironment: false,
  staysFocused: true,
  defersDefaultActions: false,
  namesMessageSender: true,
  readsAbsentAsNull: false,
  stylesAsJsdom: false,
  hasNewerHtml: true,
};

const jsdomRules: PageRules = {
  focusesHidden: true,
  labelFocusesControl: false,
  focusesInvalid: false,
  focusResetsSelection: true,
  submitsDisabledOptions: true,
  leavesErrorsToEnvironment: true,
  staysFocused: false,
  defersDefaultActions: true,
  namesMessageSender: false,
  readsAbsentAsNull: true,
  stylesAsJsdom: true,
  hasNewerHtml: false,
};

const file = sharedState('dom.pageRules', () => ({ rules: browserRules, ofAction: browserRules }));

/** For the rest of the file, the page gives jsdom's answers where a browser's are others. */
export function followJsdom(): void {
  file.rules = jsdomRules;
}

/**
 * Runs what a script asks of the stand-in page, such as a `click()`. Furrow's own actions stay a
 * browser's under any rules, as they do on the real jsdom.
 */
export function asScript<Result>(action: () => Result): Result {
  const outer = file.ofAction;
  file.ofAction = file.rules;
  try {
    return action();
  } finally {
    file.ofAction = outer;
  }
}

/** Reads the page with no regard to popovers, `:hover` and SVG's attributes, as stored snapshots do. */
export function withoutNewerHtml<Result>(read: () => Result): Result {
  const { rules } = file;
  file.rules = { ...rules, hasNewerHtml: false };
  try {
    return read();
  } finally {
    file.rules = rules;
  }
}

/** The rules for what an event or a change of the focus leads to. */
export function actionRules(): PageRules {
  return file.ofAction;
}

export function pageRules(): PageRules {
  return file.rules;
}
