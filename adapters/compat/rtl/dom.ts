/** `@testing-library/dom` 10 on Furrow. */
import { leavePageNodesToRunner } from '../../../src/tree/subject';

export { configure, getConfig, type Config, type ConfigFn } from './config';
export { createEvent, type CreateFunction, type CreateObject } from './events/create-event';
export type { EventType } from './events/event-map';
export { domFireEvent as fireEvent, type FireFunction, type FireObject } from './events/fire-event';
export { elementOf } from './nodes';
export { logDOM, prettyDOM, prettyFormat } from './pretty-dom';
export type { PrettyDOMOptions } from './print-markup';
export * from './queries/built-in';
export * as queries from './queries/built-in';
export * from './queries/helpers';
export * as queryHelpers from './queries/helpers';
export { getRoles, isInaccessible, logRoles } from './queries/roles';
export { getDefaultNormalizer } from './queries/search';
export * from './queries/suggestions';
export type * from './queries/types';
export { screen, within, within as getQueriesForElement, type Screen } from './screen';
export { waitFor, waitForElementToBeRemoved, type waitForOptions } from './waiting';

leavePageNodesToRunner();
