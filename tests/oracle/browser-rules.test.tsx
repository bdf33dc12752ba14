/** Holds the tables of docs/migration/browser-rules.md to what Chromium answered. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { holdFurrowToChromium, names } from './browser/compare';

holdFurrowToChromium(!('document' in globalThis));

it('has a case for each row that speaks for the browser', () => {
  const page = readFileSync(join(__dirname, '../../docs/migration/browser-rules.md'), 'utf8');
  const [checked = ''] = page.split('## Where a browser has no answer');
  const rows = Array.from(checked.matchAll(/^\| (?!case |-)(.+?) +\|/gm), ([, name]) => name);
  expect(rows).toEqual(names);
});
