/** Testing Library's types, for Furrow's own entries and for a project that has removed the packages. */
import { appendFile, cp, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';

import { ENTRY_POINTS, replacedModules } from '../../adapters/compat/rtl/set-up/modules';

const PACKAGES = resolve('node_modules/@testing-library');

const FOLDERS = {
  dom: `${PACKAGES}/dom/types`,
  react: `${PACKAGES}/react/types`,
  'user-event': `${PACKAGES}/user-event/dist/types`,
  'pretty-format': dirname(createRequire(`${PACKAGES}/dom/`).resolve('pretty-format')),
};

/** The little that those types take from packages which a project need not have. */
const BORROWED = `import type { ErrorInfo } from 'react';
export { act, type AriaRole as ARIARole } from 'react';
export type Container = Element | DocumentFragment | Document;
export declare function hydrateRoot(container: Element | Document): unknown;
export interface RootOptions {
  onCaughtError?: ((error: unknown, errorInfo: ErrorInfo) => void) | undefined;
  onRecoverableError?: ((error: unknown, errorInfo: ErrorInfo) => void) | undefined;
}
`;

/** DOM Testing Library exports these, but does not declare them. */
const UNDECLARED = `
export function getMultipleElementsFoundError(message: string, container: Element): Error
export function makeSingleQuery<Args extends any[]>(
  queryAll: GetAllBy<Args>, describeMultiple: GetErrorFunction<Args>): QueryBy<Args>
export function makeGetAllQuery<Args extends any[]>(
  queryAll: GetAllBy<Args>, describeMiss: GetErrorFunction<Args>): GetAllBy<Args>
export function makeFindQuery<Target, Options, Found>(get: QueryMethod<[Target, Options?], Found>):
  QueryMethod<[Target, Options?, waitForOptions?], Promise<Found>>
export function wrapAllByQueryWithSuggestion<Args extends any[], Found>(
  query: QueryMethod<Args, Found>, name: string, variant: string): QueryMethod<Args, Found>
export const wrapSingleQueryWithSuggestion: typeof wrapAllByQueryWithSuggestion
`;

/** And it declares this one, but does not export it. */
const UNEXPORTED = /^export function computeHeadingLevel.*$/m;

/** By module, from `dist/types`. */
export const BUNDLED_TYPES: Record<string, string> = {
  '@testing-library/dom': 'bundled/dom/index',
  '@testing-library/react/pure': 'bundled/react/pure',
  '@testing-library/user-event': 'bundled/user-event/index',
  'pretty-format': 'bundled/pretty-format/index',
  'aria-query': 'bundled/borrowed',
  'react-dom/client': 'bundled/borrowed',
  'react-dom/test-utils': 'bundled/borrowed',
};

export async function copyBundledTypes(): Promise<void> {
  for (const [name, folder] of Object.entries(FOLDERS)) {
    const filter = (path: string): boolean => !path.endsWith('.js');
    await cp(folder, `dist/types/bundled/${name}`, { recursive: true, filter });
  }
  await writeFile('dist/types/bundled/borrowed.d.ts', BORROWED);
  await appendFile('dist/types/bundled/dom/query-helpers.d.ts', UNDECLARED);
  const roles = 'dist/types/bundled/dom/role-helpers.d.ts';
  await writeFile(roles, (await readFile(roles, 'utf8')).replace(UNEXPORTED, ''));
}

/** A module with no entry point is imported only for its effect. */
function contentOf(name: string): string {
  const entry = ENTRY_POINTS[name];
  if (!entry) return 'export {};';
  const all = `export * from '${entry}';`;
  return name === 'user-event' ? `${all}\n  export { default } from '${entry}';` : all;
}

/** What the preset adds to an installed Testing Library. */
const ADDITIONS = `import type { Config as WithFurrows } from 'furrow/compat/rtl/dom';
declare module '@testing-library/dom' {
  interface Config extends WithFurrows {}
  const elementOf: typeof import('furrow/compat/rtl/dom').elementOf;
}
`;

export async function declareTestingLibrary(): Promise<void> {
  // TypeScript tries a pattern only for a name that it cannot resolve, so an installed package wins.
  const modules = Object.entries(replacedModules('jest')).map(
    ([id, name]) => `declare module '*${id}' {\n  ${contentOf(name)}\n}\n`,
  );
  await writeFile('dist/rtl-modules.d.ts', modules.join(''));
  await writeFile('dist/rtl-additions.d.ts', ADDITIONS);

  // The runner's own entry declares the matchers.
  for (const runner of ['jest', 'vitest']) {
    for (const kind of ['cts', 'mts']) {
      const references = ['rtl-modules.d.ts', 'rtl-additions.d.ts', `${runner}.d.${kind}`].map(
        (file) => `/// <reference path="./${file}" />\n`,
      );
      await writeFile(`dist/rtl-${runner}.d.${kind}`, `${references.join('')}export {};\n`);
    }
  }
}
