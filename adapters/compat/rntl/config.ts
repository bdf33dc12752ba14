import { type Config as CoreConfig, configure as configureCore } from 'furrow';

import type { DebugOptions } from './result';

export interface Config {
  asyncUtilTimeout: number;
  defaultIncludeHiddenElements: boolean;
  defaultDebugOptions?: DebugOptions | undefined;
  /** Furrow's own: when a test can only be waiting for a timer, jump to it. */
  skipIdleTime: boolean;
  /** Furrow's own: with `false`, a request that nothing mocks is refused. */
  network: boolean;
  /** Has no effect: every root is concurrent. */
  concurrentRoot: boolean;
}

/** As in RNTL, an option that it does not know is no error. */
export function configure(options: Partial<Config & { defaultHidden: boolean }>): void {
  const hidden = options.defaultIncludeHiddenElements ?? options.defaultHidden;
  const shared = Object.entries(options).filter(([name]) =>
    ['asyncUtilTimeout', 'defaultDebugOptions', 'skipIdleTime', 'network'].includes(name),
  );
  configureCore({
    ...(Object.fromEntries(shared) as Partial<CoreConfig>),
    ...(hidden !== undefined && { defaultIncludeHiddenElements: hidden }),
  });
}
