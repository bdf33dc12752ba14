/**
 * The project's React DOM. It is loaded with the adapter, so that it is tied to the same copy of
 * React whatever a test mocks or resets later. `shallow` does without, so a failure waits for its use.
 */
import { dirname, join } from 'node:path';

import type * as Dom from 'react-dom';
import type * as Client from 'react-dom/client';
import type * as Server from 'react-dom/server';

function loadNow<Library>(name: string, load: () => Library): () => Library {
  try {
    const library = load();
    return () => library;
  } catch (cause) {
    return () => {
      throw new Error(
        `Enzyme's \`mount\`, \`render\` and \`html\` need \`${name}\`, which failed to load: ` +
          `${String(cause)}\nInstall the version that matches React. If the test mocks ` +
          '`react-dom`, spread the actual module into the mock.',
        { cause },
      );
    };
  }
}

/** The public entry also loads the streaming renderer, which needs globals that Jest's jsdom lacks. */
function loadStringRenderer(): typeof Server {
  const folder = dirname(require.resolve('react-dom/package.json'));
  const file = join(folder, 'cjs/react-dom-server-legacy.browser.development.js');
  return require(file) as typeof Server;
}

export const reactDom = loadNow('react-dom', () => require('react-dom') as typeof Dom);
export const client = loadNow('react-dom', () => require('react-dom/client') as typeof Client);
export const server = loadNow('react-dom', loadStringRenderer);
