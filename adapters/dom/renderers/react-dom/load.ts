/** Loads the project's own React DOM. */
import { Component, version as reactVersion } from 'react';
import type * as Client from 'react-dom/client';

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

/** React 19 insists on the very same version. React 18 is content with the same minor. */
function fitsReact(version: string): boolean {
  return (
    version === reactVersion || [version, reactVersion].every((each) => each.startsWith('18.3.'))
  );
}

function mismatch(version: string, cause?: unknown): Error {
  return new Error(
    `react-dom ${version} does not match react ${reactVersion}, so Furrow cannot render into ` +
      `this document. Install the same version of both: \`npm install react-dom@${reactVersion}\`.`,
    { cause },
  );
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
