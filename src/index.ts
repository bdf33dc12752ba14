// What a test uses on any platform. Each platform's entry offers these too.
export { configure, getConfig, resetToDefaults } from './config';
export type { Config, RenderOptions, SettleOptions } from './config';
export type { DebugOptions } from './debug/debug-options';
export { cleanup } from './environment/cleanup';
export type { DispatchOptions } from './harness/dispatch';
export { Element } from './harness/element';
export type { Index } from './harness/find';
export { whereKey, whereProps, whereTypeAndProps, type Predicate } from './harness/predicates';
export type { RenderHookOptions, RenderHookResult } from './harness/render-hook';
export type { Result } from './harness/result';
export { screen } from './harness/screen';
export type { MockFetchResult } from './mocks/fetch-instance';
export { mockFetch, unmockFetches } from './mocks/mock-fetch';
export { getDefaultNormalizer } from './queries/text-match';
export type {
  Normalizer,
  NormalizerOptions,
  TextMatch,
  TextMatchOptions,
} from './queries/text-match';
export type { JsonElement, JsonNode } from './renderer/json';
export type { RenderRecord } from './renders/record';
export { recordRenders } from './renders/record-renders';
export type { ElementType } from './tree/component-type';
export { TestNode, type FindOptions, type NodeType } from './tree/test-node';
export { act } from './waiting/act';
export { waitFor, type WaitForOptions } from './waiting/wait-for';
export { waitForElementToBeRemoved } from './waiting/wait-for-removal';

// The adapter contract.
export type { Adapter, Hiding, Inspector, Range } from './adapter';
export type { AriaChild, AriaNode } from './aria/aria-node';
export { extendConfig } from './config';
export { createHarness, type Harness } from './harness/create-harness';
export type { ElementOf, InferComponentProps, Kind, PropsOf } from './harness/kind';
export type { Finder, HiddenOptions, Scope } from './queries/finder';
export type { Queries } from './queries/query-types';

// The kit for writing one: nodes,
export { elementOf } from './harness/element-of';
export {
  type HostChild,
  HostNode,
  HostText,
  type Platform,
  type Props,
} from './renderer/host-node';
export { closestHost, textOf, walkHosts } from './renderer/host-walk';
export { eventPath } from './tree/host-bridge';
export { type Handle, nodeOf, targetOf } from './tree/subject';
export type { RootOptions } from './renderer/root';
// events and time,
export { onCleanup, perTest } from './environment/cleanup';
export { reportFailure } from './environment/failures';
export { callHandler, callProp } from './harness/call-handler';
export { batch } from './renderer/batch';
export { perform } from './renderer/perform';
export { flush } from './renderer/scheduler';
export { passTime } from './waiting/flush-async';
// queries and messages.
export { printTag } from './debug/tree-printer';
export { printValue } from './debug/value-printer';
export { errorAtCallSite, misuse } from './environment/call-site';
export { describeValue } from './environment/describe-value';
export { inheritedHiding } from './queries/hiding';
export { listRoles } from './queries/list-roles';
export { textFinder } from './queries/text-finder';
export { createTextMatcher, describeMatch } from './queries/text-match';

export * from './deprecated';
