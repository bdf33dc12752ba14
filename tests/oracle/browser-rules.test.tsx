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

/** Where the environment's own DOM answers a script, and not as a browser does. */
function isEnvironmentsOwn(name: string): boolean {
  if ('happyDOM' in globalThis && /^(Tab into a `textarea`|Arrows on a number)/.test(name))
    return true;
  return (
    'document' in globalThis &&
    /^A (hidden or inert element|selected option that is disabled)/.test(name)
  );
}

const chromium: Record<string, unknown> = answers;
const names = Object.keys(cases);

it.each(names.filter((name) => !isEnvironmentsOwn(name)))(
  'furrow/dom is as Chromium: %s',
  async (name) => {
    expect(await answerOf(ENTRIES.furrow, cases[name]!)).toEqual(chromium[name]);
  },
);

// What jest-dom makes of a style depends on the DOM, and on its version.
it.each(names.filter((name) => !name.includes('toHaveStyle')))(
  'the face is not: %s',
  async (name) => {
    expect(await answerOf(ENTRIES.face, cases[name]!)).not.toEqual(chromium[name]);
  },
);

it('has a case for each row that speaks for the browser', () => {
  const page = readFileSync(join(__dirname, '../../docs/migration/browser-rules.md'), 'utf8');
  const [checked = ''] = page.split('## Where a browser has no answer');
  const rows = Array.from(checked.matchAll(/^\| (?!case |-)(.+?) +\|/gm), ([, name]) => name);
  expect(rows).toEqual(names);
});
