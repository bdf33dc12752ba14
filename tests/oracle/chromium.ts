/** The `chromium` on the path, for the scripts that compare Furrow with it. */
import { execFileSync } from 'node:child_process';

import { buildSync } from 'esbuild';
import { chromium, type Browser, type Page } from 'playwright-core';

export async function withBrowser<Result>(
  work: (browser: Browser) => Promise<Result>,
): Promise<Result> {
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-background-networking'],
  });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** A script that gives a page the exports of a file, as the global `oracle`. */
export function bundle(file: string): string {
  const built = buildSync({
    entryPoints: [file],
    bundle: true,
    write: false,
    globalName: 'oracle',
  });
  return built.outputFiles[0]!.text;
}

/** A blank page that has run this script, and can load nothing. */
export async function openPage(browser: Browser, script: string): Promise<Page> {
  const page = await browser.newPage({ offline: true });
  await page.route('**', (route) => route.abort());
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: script });
  return page;
}
