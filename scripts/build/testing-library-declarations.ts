/** The face's set-up entries declare Testing Library's modules, so that the packages can be removed. */
import { writeFile } from 'node:fs/promises';

import { ENTRY_POINTS, replacedModules } from '../../adapters/compat/rtl/set-up/modules';

/** A module with no entry point is imported only for its effect. */
function contentOf(name: string): string {
  const entry = ENTRY_POINTS[name];
  if (!entry) return 'export {};';
  const all = `export * from '${entry}';`;
  return name === 'user-event' ? `${all}\n  export { default } from '${entry}';` : all;
}

const MODULES = 'rtl-modules.d.ts';

export async function declareTestingLibrary(): Promise<void> {
  const modules = Object.entries(replacedModules('jest')).map(
    ([id, name]) => `declare module '${id}' {\n  ${contentOf(name)}\n}\n`,
  );
  await writeFile(`dist/${MODULES}`, modules.join(''));

  // The runner's own entry declares the matchers.
  for (const runner of ['jest', 'vitest']) {
    for (const kind of ['cts', 'mts']) {
      const references = [MODULES, `${runner}.d.${kind}`].map(
        (file) => `/// <reference path="./${file}" />\n`,
      );
      await writeFile(`dist/rtl-${runner}.d.${kind}`, `${references.join('')}export {};\n`);
    }
  }
}
