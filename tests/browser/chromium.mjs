import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

import { playwright } from '@vitest/browser-playwright';

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env.CHROMIUM ??
    ['chromium', 'chromium-browser']
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find(existsSync);
  if (found) return found;
  throw new Error('No `chromium` is on PATH. Install it, or set CHROMIUM to its path.');
}

/** Vitest's `browser` option. Playwright turns Chromium's background requests off itself. */
export const chromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1024, height: 768 },
  provider: playwright({
    launchOptions: { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] },
  }),
  instances: [{ browser: 'chromium' }],
});
