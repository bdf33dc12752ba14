/**
 * Where a browser and Testing Library on jsdom differ, the code asks a table of rules. The entry
 * point that a test calls picks the table: `furrow/dom` the one below, and the faces for Testing
 * Library the one in `compat/rtl/rules.ts`. One test may call both.
 */
import { perTest, sharedState } from 'furrow';

/** What the page itself does, also when a component's own script sets it off. */
export interface PageRules {
  /** Whether an element that is not rendered, or is inert, takes the focus. */
  readonly focusesHidden: boolean;
  /** Whether a click on a label focuses its control, before it clicks it. */
  readonly labelFocusesControl: boolean;
  /** Whether a submit that validation blocks focuses the first invalid control. */
  readonly focusesInvalid: boolean;
  /** Whether `FormData` holds a selected option that is disabled. */
  readonly submitsDisabledOptions: boolean;
}

export interface Rules {
  readonly page: PageRules;
}

export const browserRules: Rules = {
  page: {
    focusesHidden: false,
    labelFocusesControl: true,
    focusesInvalid: true,
    submitsDisabledOptions: false,
  },
};

const call = sharedState('dom.rules', () => ({ rules: null as Rules | null }));
const test = perTest('dom.rules', () => ({ rules: browserRules }));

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

/** A render picks the rules for what the page does between calls, as in a timer or an effect. */
export function setPageRules(picked: Rules): void {
  test().rules = picked;
}

export function pageRules(): PageRules {
  return (call.rules ?? test().rules).page;
}
