import { Component, version, type ReactNode } from 'react';

import { environment, isBrowser } from '../../pages';

/** Whether the installed React is of this line or a later one. */
export function since(line: string) {
  return version.localeCompare(line, 'en', { numeric: true }) >= 0;
}

/** React DOM 18 has the window report each error of a component, and logs one that nothing catches. */
export const logsCrashes = environment !== undefined && !since('19');

/** In a browser, Vitest logs each error that the window reports. */
export const isCrashLog = (args: unknown[]) =>
  (logsCrashes || (isBrowser && args[0] instanceof Error)) &&
  /^Error: (Uncaught|Broken)|Consider adding an error boundary/.test(String(args[0]));

/** Fails each test of the file in which React logs something that the test does not take. */
export function watchConsole() {
  const lines: string[] = [];
  let spies: jest.SpyInstance[] = [];
  beforeEach(() => {
    spies = (['error', 'warn'] as const).map((method) =>
      jest.spyOn(console, method).mockImplementation((...args) => {
        if (!isCrashLog(args)) lines.push(args.map(String).join(' '));
      }),
    );
  });
  afterEach(() => {
    for (const spy of spies) spy.mockRestore();
    expect(lines.splice(0)).toEqual([]);
  });
  return { take: () => lines.splice(0).join('\n') };
}

export function deferred<Value = void>() {
  let resolve!: (value: Value) => void;
  let reject!: (error: Error) => void;
  const promise = new Promise<Value>((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  return { promise, resolve, reject };
}

/** A component that suspends until `resolve` gives it a text, in the way that every line knows. */
export function suspending() {
  const { promise, resolve } = deferred<string>();
  let text: string | undefined;
  const loaded = promise.then((value) => (text = value));
  function Content() {
    if (text === undefined) throw loaded;
    return <b>{text}</b>;
  }
  return { Content, resolve };
}

/** Lets the promise callbacks that are ready run, and no timer. */
export function turn() {
  const { setImmediate } = jest.requireActual<typeof import('node:timers')>('node:timers');
  return new Promise((resolve) => setImmediate(resolve));
}

export class Boundary extends Component<{ children?: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    return this.state.error ? <p>{this.state.error.message}</p> : this.props.children;
  }
}

export function Broken(): never {
  throw new Error('Broken');
}

/** The text on show in what `toJSON` gave. */
export function textIn(json: unknown): string {
  if (json === null || typeof json === 'string') return json ?? '';
  if (Array.isArray(json)) return json.map(textIn).join('');
  return textIn((json as { children: unknown }).children);
}

export function shown(result: { toJSON(): unknown }) {
  return textIn(result.toJSON());
}
