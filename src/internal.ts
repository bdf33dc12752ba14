/** The private door: what the adapters in this repository import as `#core`. None of it is a promise. */
export { onConfigChange } from './config';
export { bullets } from './debug/layout';
export { withDetails } from './debug/message-tree';
export { addAdvice, adviseAtOnce, adviseOnFailure } from './environment/advice';
export { briefly } from './environment/brief';
export { appendToMessage, isError } from './environment/call-site';
export { cleanupAfterTest } from './environment/cleanup';
export { checkDuration } from './environment/describe-value';
export { answerForFailures, takeFailures, throwAll } from './environment/failures';
export { endFile, onFileEnd } from './environment/file-end';
export type { FileHooks } from './environment/file-hooks';
export { type AsyncCall, type FrameworkHooks, frameworkHooks } from './environment/framework-hooks';
export { graphemes } from './environment/graphemes';
export { hasOpenWork, untilCleanup } from './environment/lifetime';
export { patch } from './environment/patch';
export {
  nodeGlobal,
  realClearTimeout,
  realNow,
  realSetImmediate,
  realSetTimeout,
} from './environment/real-globals';
export { replaceGlobal } from './environment/replace-global';
export { nextSerial } from './environment/serial';
export { sharedState } from './environment/shared-state';
export { bubblingProp } from './harness/call-handler';
export { Mount } from './harness/mount';
export { renderHookWith } from './harness/render-hook';
export { differAsNodes } from './harness/same-node';
export { isScreenBlank, onScreenChange } from './harness/screen';
export { serializer } from './harness/serializer';
export { failuresOfTest } from './hosts/jest';
export { filesBehind, jsdomStateOf } from './hosts/jsdom';
export { hasTimerOf } from './hosts/node';
export { warnOfUntestedReact } from './hosts/react';
export {
  dispatcherSlotOf,
  type DomDispatcher,
  propsKeyOf,
  sharedSheetsOf,
} from './hosts/react-dom';
export { matcherRegistry } from './hosts/runners';
export { isVitestImporting, watchVitestMocker } from './hosts/vitest';
export { skipWithinFile } from './idle-time';
export type { Matcher, MatcherResult } from './matchers/define-matcher';
export { matchesText } from './matchers/text';
export { keepingFetchMocked } from './mocks/mock-fetch';
export { guardGlobals, guardWithinFile } from './network';
export type { Search } from './queries/search';
export { createQueries, type Query } from './queries/variants';
export { hasActQueue, isInsideAct, openActs, reactAct } from './renderer/act-bridge';
export { batchNext } from './renderer/batch';
export { withDiscretePriority } from './renderer/event-priority';
export { Tag, typesAbove } from './renderer/fiber';
export { admitRootIn, admitRootOf, inReactAct } from './renderer/foreign-guest';
export { ForeignLink, hasForeignRoots } from './renderer/foreign-link';
export { foreignHost, viewForeignNodes } from './renderer/foreign-nodes';
export { ForeignRoot } from './renderer/foreign-root';
export { adoptForeignWork, borrowForeignWork } from './renderer/foreign-work';
export { detach } from './renderer/host-node';
export { HostRoot } from './renderer/host-root';
export { isOnScreen } from './renderer/host-walk';
export { createJson } from './renderer/json';
export { Outlet } from './renderer/outlet';
export { stopOwnerStacks } from './renderer/owner-stacks';
export { catchUp, performSteps } from './renderer/perform';
export { containersAbove } from './renderer/portal-host';
export { reconciler, startHostAction } from './renderer/reconciler';
export {
  flushWhile,
  isRunning,
  onCommit,
  scheduleTimeout,
  throwFromAct,
} from './renderer/scheduler';
export { transitionCount } from './renderer/versions/react-19';
export { claimCaughtErrors, serveAsyncComponents } from './substitutes/framework';
export { areSame as areSameProps } from './substitutes/same-props';
export { adapterOf } from './tree/adapter-of';
export { typeName } from './tree/component-type';
export { childrenAsWritten, instanceAbove, instancesWithRef, topHosts } from './tree/host-bridge';
export { toJson, toTree, type Tree, type TreeElement } from './tree/serialize';
export {
  CONTAINER,
  isHandle,
  isPageNode,
  isResult,
  leavePageNodesToRunner,
  ownNodeOf,
} from './tree/subject';
export { type EagerPlatform, NODE } from './tree/test-node';
export { StandInError } from './waiting/attempts';
export { addClockDetector, type FakeClock, fakeClock } from './waiting/fake-clock';
export { finishStep, flushAsync, thenFlush } from './waiting/flush-async';
export { pause, turn } from './waiting/pause';
export { announceOperation } from './waiting/watch-globals';
export { addImportDetector } from './waiting/real-io';
export { type Pace, waitAtPace } from './waiting/wait-for';
