/**
 * Compares `ariaSnapshot()` with Playwright's in Chromium, and prints the agreement and each difference.
 *
 *   compare.ts pages [count] [seed]   random pages, rendered by React DOM there
 *   compare.ts kits [configuration]   each page that the UI kits' tests come to, rebuilt there
 *   compare.ts sample                 stores Chromium's answers for `aria-snapshot.test.tsx`
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { cleanup, render } from 'furrow/dom';
import { diffLinesUnified } from 'jest-diff';

import { snapshotAfter, withChromium } from './chromium';
import { toElement } from './markup';
import { randomPages } from './random-page';

interface Case {
  name: string;
  page: unknown;
  snapshot: string;
}

function pageCases(count: number, seed: number): Case[] {
  return randomPages(count, seed).map((page, index) => {
    const snapshot = render(toElement(page)).container.ariaSnapshot();
    cleanup();
    return { name: `page ${index}: ${JSON.stringify(page)}`, page, snapshot };
  });
}

function kitCases(configuration: string): Case[] {
  const kits = join(__dirname, '../../kits');
  const { setupFilesAfterEnv } = require(join(kits, 'configurations.cjs')).jest[configuration];
  const setup = [...setupFilesAfterEnv, './setup/record-aria.ts'];
  const folder = mkdtempSync(join(tmpdir(), 'furrow-aria-'));
  const env = { ...process.env, KITS: configuration, ARIA_RECORD: join(folder, 'pages.jsonl') };
  try {
    const args = ['jest', '--runInBand', '--reporters=summary', '--setupFilesAfterEnv', ...setup];
    spawnSync('npx', args, { cwd: kits, env, stdio: 'inherit' });
    return readFileSync(env.ARIA_RECORD, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function compare(cases: Case[], show: 'render' | 'rebuild'): Promise<string[]> {
  const answers = await withChromium(async (browser) => {
    const found: string[] = [];
    for (const { page } of cases) found.push(await snapshotAfter(browser, show, page));
    return found;
  });

  const options = {
    aAnnotation: 'Chromium',
    bAnnotation: 'Furrow',
    expand: false,
    contextLines: 1,
  };
  let agreed = 0;
  for (const [index, { name, snapshot }] of cases.entries()) {
    const theirs = answers[index]!;
    if (theirs === snapshot) agreed += 1;
    else
      console.log(
        `${name}\n${diffLinesUnified(theirs.split('\n'), snapshot.split('\n'), options)}\n`,
      );
  }
  console.log(`${agreed} of ${cases.length} snapshots are the same.`);
  return answers;
}

async function sample(): Promise<void> {
  const cases = pageCases(60, 14);
  const answers = await compare(cases, 'render');
  const lines = cases.map(
    ({ page }, index) => `${JSON.stringify({ page, chromium: answers[index] })}\n`,
  );
  writeFileSync(join(__dirname, 'chromium-sample.jsonl'), lines.join(''));
}

const COMMANDS: Record<string, (...args: string[]) => Promise<unknown>> = {
  pages: (count = '1000', seed = '1') => compare(pageCases(Number(count), Number(seed)), 'render'),
  kits: (configuration = 'dom-jsdom') => compare(kitCases(configuration), 'rebuild'),
  sample,
};

const [command = 'pages', ...args] = process.argv.slice(2);
if (!COMMANDS[command]) throw new Error(`The commands are: ${Object.keys(COMMANDS).join(', ')}.`);
void COMMANDS[command](...args);
