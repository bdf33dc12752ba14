/** Loads the project's own React DOM. */
import { Component } from 'react';
import type * as Client from 'react-dom/client';

import { fitsReact, mismatch } from './versions';

export type ReactDomClient = typeof Client;

type Loaded = { readonly client: ReactDomClient } | { readonly problem: Error } | null;

let loaded: Loaded | undefined;

export function isInstalled(): boolean {
  try {
    return Boolean(require.resolve('react-dom/package.json'));
  } catch {
    return false;
  }
}

function afterReset(): Error {
  return new Error(
    'The modules were reset before React DOM was loaded, so it would get another React than the ' +
      "test has. Call `configure({ renderer: 'react-dom' })` at the top of the file, which loads it.",
  );
}

function load(): Loaded {
  if (!isInstalled()) return null;
  if ((require('react') as { Component: unknown }).Component !== Component)
    return { problem: afterReset() };
  const { version } = require('react-dom/package.json') as { version: string };
  try {
    const client = require('react-dom/client') as ReactDomClient;
    // A bundler's alias may lead elsewhere than the manifest, so the code's own word counts.
    const running = (require('react-dom') as { version?: string }).version ?? version;
    return fitsReact(running) ? { client } : { problem: mismatch(running) };
  } catch (cause) {
    return { problem: fitsReact(version) ? (cause as Error) : mismatch(version, cause) };
  }
}

/** Loads it now, beside the React that Furrow has: after `jest.resetModules()` it would get another. */
export function preloadReactDom(): void {
  if (loaded === undefined) loaded = load();
}

/** `null` if it is not installed. It throws if what is installed cannot be used. */
export function reactDomClient(): ReactDomClient | null {
  preloadReactDom();
  if (loaded && 'problem' in loaded) throw loaded.problem;
  return loaded?.client ?? null;
}
