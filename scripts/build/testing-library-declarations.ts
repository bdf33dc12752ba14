/** Testing Library's types, for Furrow's own entries and for a project that has removed the packages. */
import { cp, writeFile } from 'node:fs/promises';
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
