import type { Harness } from 'furrow';
import type { ComponentType, ReactElement, ReactNode } from 'react';

import { isCrashLog } from '../react/fixtures';

/** What the suites for callbacks, stubs and async components need of a platform. */
export interface Platform {
  harness: Harness<any, any> & Pick<typeof import('furrow'), 'configure' | 'resetToDefaults'>;
  /** The platform's own container and text: tags on the web, components on native. */
  Box: ComponentType<any>;
  Text: ComponentType<{ children: ReactNode }>;
  /** The tag that `Box` renders. */
  boxTag: string;
}

/** What the record's suite needs of whatever renders: Furrow, or another library. */
export interface Renderer {
  render: (element: ReactElement) => {
    rerender: (element: ReactElement) => unknown;
    unmount(): void;
  };
  act: (callback: () => any) => unknown;
  Box: ComponentType<any>;
  Text: ComponentType<any>;
}

/** Fails each test in which React logs, unless the test clears the spy. */
export function forbidWarnings(): void {
  let spy: jest.SpyInstance;
  beforeEach(() => void (spy = jest.spyOn(console, 'error').mockImplementation(() => {})));
  afterEach(() => {
    const { calls } = spy.mock;
    spy.mockRestore();
    expect(calls.filter((args) => !isCrashLog(args))).toEqual([]);
  });
}

/** For a test in which React may log an error: a caught one, and with React DOM 18, any. */
export function expectedLogs(): string {
  const spy = jest.mocked(console.error);
  const text = spy.mock.calls.flat().join('\n');
  spy.mockClear();
  return text;
}
