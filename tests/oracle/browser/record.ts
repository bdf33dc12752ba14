/** Runs each case in Chromium, and stores the answers that `browser-rules.test.tsx` holds Furrow to. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { bundle, openPage, withBrowser } from '../chromium';
import { cases } from './cases';
import { chromiumDriver } from './in-chromium';

void withBrowser(async (browser) => {
  const script = bundle(join(__dirname, 'in-browser.ts'));
  const answers: Record<string, unknown> = {};
  for (const [name, { ask }] of Object.entries(cases)) {
    const page = await openPage(browser, script);
    await page.evaluate(`oracle.show(${JSON.stringify(name)})`);
    answers[name] = await ask(await chromiumDriver(page));
    console.log(`${name}: ${JSON.stringify(answers[name])}`);
    await page.close();
  }
  const stored = { version: browser.version(), answers };
  writeFileSync(join(__dirname, 'chromium.json'), `${JSON.stringify(stored, null, 2)}\n`);
});
