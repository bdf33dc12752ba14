import { join } from 'node:path';

import type { Page } from 'playwright-core';

import { bundle, openPage, withBrowser } from '../chromium';

/** Runs `work` on a blank page that has `in-browser.ts`. */
export function withChromium<Result>(work: (page: Page) => Promise<Result>): Promise<Result> {
  const script = bundle(join(__dirname, 'in-browser.ts'));
  return withBrowser(async (browser) => work(await openPage(browser, script)));
}

/** Playwright's ARIA snapshot of the body, once a function of `in-browser.ts` has filled it. */
export async function snapshotAfter(
  page: Page,
  show: 'render' | 'rebuild',
  data: unknown,
): Promise<string> {
  await page.evaluate(`oracle.${show}(${JSON.stringify(data)})`);
  return page.locator('body').ariaSnapshot();
}
