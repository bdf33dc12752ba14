/** Plumbing that a release exported. It keeps working, and the adapters import it as `#core`. */
export {
  /** @deprecated Internal to Furrow. */
  adapterOf,
  /** @deprecated Internal to Furrow. */
  adoptForeignWork,
  /** @deprecated Internal to Furrow. */
  adviseOnFailure,
  /** @deprecated Internal to Furrow. */
  batchNext,
  /** @deprecated Internal to Furrow. */
  bubblingProp,
  /** @deprecated Internal to Furrow. */
  bullets,
  /** @deprecated Internal to Furrow. */
  catchUp,
  /** @deprecated Internal to Furrow. */
  checkDuration,
  /** @deprecated Internal to Furrow. */
  childrenAsWritten,
  /** @deprecated Internal to Furrow. */
  detach,
  /** @deprecated Internal to Furrow. */
  flushSync,
  /** @deprecated Internal to Furrow. */
  foreignHost,
  /** @deprecated Internal to Furrow. */
  ForeignRoot,
  /** @deprecated Internal to Furrow. */
  graphemes,
  /** @deprecated Internal to Furrow. */
  instanceAbove,
  /** @deprecated Internal to Furrow. */
  isHandle,
  /** @deprecated Internal to Furrow. */
  isOnScreen,
  /** @deprecated Internal to Furrow. */
  nextSerial,
  /** @deprecated Internal to Furrow. */
  NODE,
  /** @deprecated Internal to Furrow. */
  onFileEnd,
  /** @deprecated Internal to Furrow. */
  Outlet,
  /** @deprecated Internal to Furrow. */
  performSteps,
  /** @deprecated Internal to Furrow. */
  replaceGlobal,
  /** @deprecated Internal to Furrow. */
  sharedState,
  /** @deprecated Internal to Furrow. */
  startHostAction,
  /** @deprecated Internal to Furrow. */
  thenFlush,
  /** @deprecated Internal to Furrow. */
  topHosts,
  /** @deprecated Internal to Furrow. */
  transitionCount,
  /** @deprecated Internal to Furrow. */
  typeName,
  /** @deprecated Internal to Furrow. */
  typesAbove,
  /** @deprecated Internal to Furrow. */
  viewForeignNodes,
} from './internal';
