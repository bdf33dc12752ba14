import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

import { buildSync } from 'esbuild';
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
    await page.setContent('<!doctype html><body>');
    await page.addScriptTag({ content: bundle() });
    return await work(page);
  } finally {
    await browser.close();
  }
}

function bundle(): string {
  const entryPoints = [join(__dirname, 'in-browser.ts')];
  return buildSync({ entryPoints, bundle: true, write: false, globalName: 'oracle' })
    .outputFiles[0]!.text;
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
