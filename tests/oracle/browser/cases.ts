/** The cases of docs/migration/browser-rules.md, each under the words of its row. */
import { eventCases } from './event-cases';
import { pageCases } from './page-cases';
import { queryCases } from './query-cases';

export const cases = { ...eventCases, ...queryCases, ...pageCases };
