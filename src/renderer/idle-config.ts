/** The members of the host config for what plain nodes do not have: paint, loading and animation. */

function answering(value: unknown, names: string[]): Record<string, () => unknown> {
  const answer = (): unknown => value;
  return Object.fromEntries(names.map((name) => [name, answer]));
}

type Step = () => void;

export const idleConfig = {
  ...answering(null, [
    'prepareForCommit',
    'preparePortalMount',
    'resetTextContent',
    'beforeActiveInstanceBlur',
    'getInstanceFromNode',
    'trackSchedulerEvent',
    'resolveEventType',
    // Commits that wait for an image or a style sheet.
    'startSuspendingCommit',
    'suspendInstance',
    'suspendOnActiveViewTransition',
    'waitForCommitToBeReady',
    'getSuspendedCommitReason',
    // A fragment's ref reads its children when it is asked.
    'updateFragmentInstanceFiber',
    // View transitions.
    'applyViewTransitionName',
    'restoreViewTransitionName',
    'cancelViewTransitionName',
    'cancelRootViewTransitionName',
    'restoreRootViewTransitionName',
    'measureInstance',
    'measureClonedInstance',
    'stopViewTransition',
  ]),
  ...answering(false, [
    'shouldSetTextContent',
    'shouldAttemptEagerTransition',
    'maySuspendCommit',
    'maySuspendCommitOnUpdate',
    'maySuspendCommitInSyncRender',
    'hasInstanceChanged',
    'hasInstanceAffectedParent',
  ]),
  ...answering(true, ['preloadInstance', 'wasInstanceInViewport']),

  /** React's own value for "no event". */
  resolveEventTimeStamp: (): number => -1.1,

  /** How React replays a log line from a server. */
  bindToConsole: (method: 'error', args: unknown[]): Step => console[method].bind(console, ...args),

  createViewTransitionInstance: (name: string): object => ({ name }),
  addViewTransitionFinishedListener: (_transition: unknown, finished: Step): void => finished(),
  /** Commits at once, as a browser without view transitions does. */
  startViewTransition(
    _suspended: unknown,
    _container: unknown,
    _types: unknown,
    mutate: Step,
    layOut: Step,
    _afterMutation: Step,
    spawnWork: Step,
  ): null {
    mutate();
    layOut();
    spawnWork();
    return null;
  },
};
