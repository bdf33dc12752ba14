/**
 * Where a browser and Testing Library on jsdom differ, the code asks a table of rules. The entry
 * point that a test calls picks the table: `furrow/dom` the one below, and the faces for Testing
 * Library the one in `compat/rtl/rules.ts`. One test may call both.
 */
import { sharedState } from '#core';
import type { HostNode } from 'furrow';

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

/** A tag's role, or the way to work it out from the element. */
export type ImplicitRole = string | ((node: HostNode) => string | undefined);

/** How roles, names and states are read. */
export interface AriaRules {
  /** The tags whose own role is another than in "HTML Accessibility API Mappings". */
  readonly implicitRoles: ReadonlyMap<string, ImplicitRole>;
  /** Whether the first word of `role` counts as it is: even one that is unknown, or may not apply. */
  readonly takesRoleAsWritten: boolean;
  /** Whether `visibility: collapse` hides an element from assistive technology. */
  readonly collapseHides: boolean;
  /** Whether inline elements part the words of a name, so that `<b>S</b>ave` is "S ave". */
  readonly partsInlineWords: boolean;
  /** Whether states come from HTML too: the value of a slider, an open `details`, a default level. */
  readonly readsNativeStates: boolean;
}

export interface QueryRules {
  /** Whether `screen` also searches a portal into an element that is not in the document. */
  readonly findsStrayPortals: boolean;
  /** Whether a role query goes by all of its state options, and not only by the first. */
  readonly countsEveryState: boolean;
  /** Whether `checked` and `pressed` can be `'mixed'`. */
  readonly knowsMixed: boolean;
  /** Whether `getByText` may take a `br` for a space. */
  readonly readsBreakAsSpace: boolean;
  /** Whether a label also finds the first control in it, when its `for` names another. */
  readonly labelFindsInnerControl: boolean;
  /** Whether `aria-labelledby` may lead out of what is searched, and yields to a `label` if it leads nowhere. */
  readonly resolvesLabelsInDocument: boolean;
  /** Whether the matches by `aria-label` are listed after all others, and not in document order. */
  readonly listsAriaLabelsLast: boolean;
  /** Whether what `aria-labelledby` names gives its `value`, and not the text that it shows. */
  readonly labelsByValue: boolean;
  /** Whether a `select` displays its options without their outer and repeated white space. */
  readonly tidiesOptions: boolean;
}

export interface MatcherRules {
  /** Whether a closed `details` is itself visible. */
  readonly showsClosedDetails: boolean;
  /** Whether `visibility: visible` shows an element inside a hidden one. */
  readonly undoesVisibility: boolean;
  /** Whether any disabled control disables those in it, as a `fieldset` does. */
  readonly anyControlDisables: boolean;
  /** Whether the `value` property of any element is its value, and a `select` with no choice has none. */
  readonly readsAnyValue: boolean;
  /** Whether a lone radio button gives the form its value when it is not checked. */
  readonly countsUncheckedRadio: boolean;
  /** The roles on which `aria-required` counts. By default, all that support it. */
  readonly requirableRoles: ReadonlySet<string> | undefined;
  /** Whether `aria-invalid=""` marks an element as invalid. */
  readonly emptyMeansInvalid: boolean;
}

export interface Rules {
  readonly page: PageRules;
  readonly aria: AriaRules;
  readonly queries: QueryRules;
  readonly matchers: MatcherRules;
}

export const browserRules: Rules = {
  page: {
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
  },
  aria: {
    implicitRoles: new Map(),
    takesRoleAsWritten: false,
    collapseHides: true,
    partsInlineWords: false,
    readsNativeStates: true,
  },
  queries: {
    findsStrayPortals: true,
    countsEveryState: true,
    knowsMixed: true,
    readsBreakAsSpace: true,
    labelFindsInnerControl: false,
    resolvesLabelsInDocument: true,
    listsAriaLabelsLast: false,
    labelsByValue: false,
    tidiesOptions: true,
  },
  matchers: {
    showsClosedDetails: true,
    undoesVisibility: true,
    anyControlDisables: false,
    readsAnyValue: false,
    countsUncheckedRadio: false,
    requirableRoles: undefined,
    emptyMeansInvalid: false,
  },
};

const call = sharedState('dom.rules', () => ({ rules: null as Rules | null }));

/** Runs `action` by these rules. They do not outlast an `await`, so wrap each synchronous step. */
export function withRules<Result>(picked: Rules, action: () => Result): Result {
  const outer = call.rules;
  call.rules = picked;
  try {
    return action();
  } finally {
    call.rules = outer;
  }
}

/** The rules of the call that is under way. */
export function rules(): Rules {
  return call.rules ?? browserRules;
}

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

const file = sharedState('dom.pageRules', () => ({ rules: browserRules.page }));

/** For the rest of the file, the page gives jsdom's answers where a browser's are others. */
export function followJsdom(): void {
  file.rules = jsdomRules;
}

export function pageRules(): PageRules {
  return file.rules;
}
