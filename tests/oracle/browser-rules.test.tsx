/** Holds the tables of docs/migration/browser-rules.md to what Chromium answered. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import * as face from 'furrow/compat/rtl/pure';
import * as faceMatchers from 'furrow/compat/rtl/matchers';
import userEvent from 'furrow/compat/user-event';
import * as furrow from 'furrow/dom';
import * as matchers from 'furrow/matchers';

import { cases } from './browser/cases';
import { answers } from './browser/chromium.json';
import type { Case } from './browser/driver';
import { furrowDriver } from './browser/in-furrow';

const ENTRIES = {
  furrow: { ...furrow, matchers },
  face: { ...face, userEvent, matchers: faceMatchers },
};

function answerOf(entry: any, { ui, ask }: Case): Promise<unknown> {
  const log: string[] = [];
  const { container } = entry.render(ui((note) => void log.push(note)));
  const context = { isNot: false, equals: Object.is };
  const passes = (node: any, name: string, ...args: unknown[]) =>
    entry.matchers[name].call(context, node, ...args).pass;
  return ask(
    furrowDriver({ ...entry, passes }, (container.domNode ?? container).ownerDocument, log),
  );
}

describe.each(Object.entries(cases))('%s', (name, example) => {
  const chromium = (answers as Record<string, unknown>)[name];

  it('goes as in Chromium in furrow/dom', async () => {
    expect(await answerOf(ENTRIES.furrow, example)).toEqual(chromium);
  });

  it(`goes ${example.isAlikeInFace ? 'so too' : 'otherwise'} in the face`, async () => {
    const answer = expect(await answerOf(ENTRIES.face, example));
    (example.isAlikeInFace ? answer : answer.not).toEqual(chromium);
  });
});

it('has a case for each row that speaks for the browser', () => {
  const page = readFileSync(join(__dirname, '../../docs/migration/browser-rules.md'), 'utf8');
  const [checked = ''] = page.split('## Where a browser has no answer');
  const rows = Array.from(checked.matchAll(/^\| (?!case |-)(.+?) +\|/gm), ([, name]) => name);
  expect(rows).toEqual(Object.keys(cases));
});
