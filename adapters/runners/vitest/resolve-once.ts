/**
 * Node resolves a package's name anew for each module that imports it, and from Node 22 parses that
 * package's whole `exports` each time. A UI kit has thousands of such imports, with few answers.
 */
import { existsSync } from 'node:fs';
import Module from 'node:module';
import { URL } from 'node:url';

import { hasEarlierHooks, hasThreadedHooks } from './other-loaders';

interface Request {
  parentURL?: string | undefined;
  importAttributes?: object | undefined;
  conditions: Iterable<string>;
}

interface Answer {
  url: string;
}

type Next = (specifier: string, request: Request) => Answer;

/** From Node 22.15. */
type RegisterHooks = (hooks: {
  resolve(specifier: string, request: Request, next: Next): Answer & { shortCircuit?: boolean };
}) => { deregister(): void };

/** Remembers the answers, in this worker only. Gives the function that ends it, if it could begin. */
export function resolveOnce(): (() => void) | undefined {
  const registerHooks = Reflect.get(Module, 'registerHooks') as RegisterHooks | undefined;
  // Another's hook may answer each importer differently, or want to see every import.
  if (!registerHooks || hasEarlierHooks()) return undefined;

  const answers = new Map<string, Answer>();
  const hooks = registerHooks({
    resolve(specifier, request, next) {
      const question = questionOf(specifier, request);
      if (!question || hasThreadedHooks()) return next(specifier, request);
      if (!answers.has(question)) answers.set(question, next(specifier, request));
      return { ...(answers.get(question) as Answer), shortCircuit: true };
    },
  });
  return () => hooks.deregister();
}

const LIBRARY_FILE = /^file:[^?#]*\/node_modules\/[^?#]*$/;

/** All that the answer depends on, where a library imports a name. Only an `import` has attributes. */
function questionOf(specifier: string, request: Request): string | undefined {
  const { parentURL = '', importAttributes, conditions } = request;
  if (!importAttributes || specifier.startsWith('.') || !LIBRARY_FILE.test(parentURL)) return;
  const folder = parentURL.slice(0, parentURL.lastIndexOf('/') + 1);
  return JSON.stringify([searchStart(folder), specifier, importAttributes, [...conditions]]);
}

const starts = new Map<string, string>();

/** The nearest folder that has a say in what a name means, by its `package.json` or its own packages. */
function searchStart(folder: string): string {
  if (!starts.has(folder)) {
    const hasSay =
      folder.endsWith('/node_modules/') ||
      ['package.json', 'node_modules'].some((name) => existsSync(new URL(name, folder)));
    starts.set(folder, hasSay ? folder : searchStart(new URL('..', folder).href));
  }
  return starts.get(folder) as string;
}
