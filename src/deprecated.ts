/** Plumbing that a release exported. It keeps working, and the adapters import it as `#core`. */
export {
  /** @deprecated Internal to Furrow. */
  bullets,
} from './debug/layout';
export {
  /** @deprecated Internal to Furrow. */
  adviseOnFailure,
} from './environment/advice';
export {
  /** @deprecated Internal to Furrow. */
  checkDuration,
} from './environment/describe-value';
export {
  /** @deprecated Internal to Furrow. */
  onFileEnd,
} from './environment/file-end';
export {
  /** @deprecated Internal to Furrow. */
  graphemes,
} from './environment/graphemes';
export {
  /** @deprecated Internal to Furrow. */
  replaceGlobal,
} from './environment/replace-global';
export {
  /** @deprecated Internal to Furrow. */
  nextSerial,
} from './environment/serial';
export {
  /** @deprecated Internal to Furrow. */
  sharedState,
} from './environment/shared-state';
export {
  /** @deprecated Internal to Furrow. */
  bubblingProp,
} from './harness/call-handler';
export {
  /** @deprecated Internal to Furrow. */
  batchNext,
} from './renderer/batch';
export {
  /** @deprecated Internal to Furrow. */
  typesAbove,
} from './renderer/fiber';
export {
  /** @deprecated Internal to Furrow. */
  foreignHost,
  /** @deprecated Internal to Furrow. */
  viewForeignNodes,
} from './renderer/foreign-nodes';
export {
  /** @deprecated Internal to Furrow. */
  ForeignRoot,
} from './renderer/foreign-root';
export {
  /** @deprecated Internal to Furrow. */
  adoptForeignWork,
} from './renderer/foreign-work';
export {
  /** @deprecated Internal to Furrow. */
  detach,
} from './renderer/host-node';
export {
  /** @deprecated Internal to Furrow. */
  isOnScreen,
} from './renderer/host-walk';
export {
  /** @deprecated Internal to Furrow. */
  Outlet,
} from './renderer/outlet';
export {
  /** @deprecated Internal to Furrow. */
  catchUp,
  /** @deprecated Internal to Furrow. */
  performSteps,
} from './renderer/perform';
export {
  /** @deprecated Internal to Furrow. */
  startHostAction,
} from './renderer/reconciler';
export {
  /** @deprecated Use `flush`. */
  flush as flushSync,
} from './renderer/scheduler';
export {
  /** @deprecated Internal to Furrow. */
  transitionCount,
} from './renderer/versions/react-19';
export {
  /** @deprecated Internal to Furrow. */
  adapterOf,
} from './tree/adapter-of';
export {
  /** @deprecated Internal to Furrow. */
  typeName,
} from './tree/component-type';
export {
  /** @deprecated Internal to Furrow. */
  childrenAsWritten,
  /** @deprecated Internal to Furrow. */
  instanceAbove,
  /** @deprecated Internal to Furrow. */
  topHosts,
} from './tree/host-bridge';
export {
  /** @deprecated Internal to Furrow. */
  isHandle,
} from './tree/subject';
export {
  /** @deprecated Internal to Furrow. */
  NODE,
} from './tree/test-node';
export {
  /** @deprecated Internal to Furrow. */
  thenFlush,
} from './waiting/flush-async';
