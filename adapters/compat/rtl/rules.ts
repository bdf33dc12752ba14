/** What Testing Library does on jsdom, where a browser does otherwise. Suites depend on it. */
import type { Rules } from '../../dom/rules';

export const testingLibraryRules: Rules = {
  page: {
    focusesHidden: true,
    labelFocusesControl: false,
    focusesInvalid: false,
    submitsDisabledOptions: true,
  },
};
