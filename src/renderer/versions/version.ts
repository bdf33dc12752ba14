export type ActQueue = (() => null)[];

export type ErrorHandler = (error: unknown, errorInfo: { componentStack: string }) => void;

export interface FiberRootOptions {
  identifierPrefix?: string | undefined;
  isStrictMode?: boolean | undefined;
  /** Whether an update outside `act` renders before it returns. Only React 18 has such roots. */
  isLegacy?: boolean | undefined;
  onCaughtError?: ErrorHandler | undefined;
  onUncaughtError: ErrorHandler;
  onRecoverableError?: ErrorHandler | undefined;
}

/** The members of the host config, as React 19 calls them, that React 18 calls in another way. */
export interface HostConfig {
  resolveUpdatePriority: () => number;
  commitUpdate: (...args: never[]) => void;
}

/** What differs between React's majors. The rest of the renderer is written for React 19. */
export interface Version {
  /** Only a development build of React has `act`. */
  readonly isDevelopmentBuild: boolean;
  /** The queue of React's open `act` call, if there is one. */
  actQueue: ActQueue | null;
  /** Where React keeps that queue. */
  readonly actSlot: readonly [owner: object, key: string];
  /** Whether `act` calls its work overdue. React 18 would otherwise yield, and never get on. */
  readonly actsAsOverdue: boolean;
  /** Takes the errors that no boundary caught, which React has kept for `act` to throw. */
  takeUncaughtErrors(): unknown[];
  /**
   * React as the reconciler sees it: the same, except that no `act` is ever open. All work then
   * comes to Furrow's scheduler, where a leaked `act` cannot hold it back. The reconciler looks for
   * an `act` at each update, also at one that needs no new task, and that calls `onLook`.
   */
  reactForReconciler(onLook: () => void): object;
  adaptHostConfig(config: HostConfig): object;
  /** Calls the reconciler's `createContainer`, whose parameters differ. */
  createContainer(
    create: (...args: unknown[]) => object,
    container: object,
    options: FiberRootOptions,
  ): object;
  /** Runs `work` with owner stacks on or off, and leaves React's count as other renderers had it. */
  withOwnerStacks<Result>(enabled: boolean, work: () => Result): Result;
  /** Keeps React DOM from turning them on in the midst of such work, as it would once a second. */
  holdOwnerStacks(): () => void;
  /** Turns them off for all work, whoever runs it. Returns the way to undo that. */
  stopOwnerStacks(): () => void;
  /** Tells of the fiber at hand whenever any renderer calls a component. Returns a way to stop. */
  hearRendering(listener: (fiber: object) => void): () => void;
}

export const RootTag = { Legacy: 0, Concurrent: 1 } as const;
