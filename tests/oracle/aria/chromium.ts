import { execFileSync } from 'node:child_process';

import { chromium, type Page } from 'playwright-core';

/** Runs `work` on a blank page of the `chromium` on the path, which can load nothing. */
export async function withChromium<Result>(work: (page: Page) => Promise<Result>): Promise<Result> {
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-background-networking'],
  });
  try {
    const page = await browser.newPage({ offline: true });
    await page.route('**', (route) => route.abort());
    return await work(page);
  } finally {
    await browser.close();
  }
}

/** Playwright's ARIA snapshot of a body with this HTML. */
export async function snapshotIn(page: Page, html: string): Promise<string> {
  await page.setContent(`<!doctype html>${html}`);
  return page.locator('body').ariaSnapshot();
}
