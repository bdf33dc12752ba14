/** The face's set-up entries declare Testing Library's modules, so that the packages can be removed. */
import { writeFile } from 'node:fs/promises';

import { replacedModules } from '../../adapters/compat/rtl/set-up/modules';

/** What each replacement declares. One that is not here is imported only for its effect. */
const CONTENTS: Record<string, string | undefined> = {
  rtl: "export * from 'furrow/compat/rtl';",
  'rtl-dom': "export * from 'furrow/compat/rtl/dom';",
  'rtl-matchers': "export * from 'furrow/compat/rtl/matchers';",
  'rtl-pure': "export * from 'furrow/compat/rtl/pure';",
  'user-event':
    "export * from 'furrow/compat/user-event';\n  export { default } from 'furrow/compat/user-event';",
};

const MODULES = 'rtl-modules.d.ts';

export async function declareTestingLibrary(): Promise<void> {
  const modules = Object.entries(replacedModules('jest')).map(
    ([id, name]) => `declare module '${id}' {\n  ${CONTENTS[name] ?? 'export {};'}\n}\n`,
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
