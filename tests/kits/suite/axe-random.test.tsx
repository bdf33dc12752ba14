// `AXE_PAGES=200` compares that many pages.
import { render } from '@testing-library/react';
import fc from 'fast-check';
import { createElement } from 'react';

import { toElement } from '../../oracle/aria/markup';
import { randomPages } from '../../oracle/aria/random-page';
import { IDS, randomMarkup } from '../../oracle/markup/random-markup';
import { expectAxeToAgree } from '../setup/axe-on-jsdom';

const HALF = Number(process.env['AXE_PAGES'] ?? 12) / 2;

/** Markup that need not be valid, with the mistakes that axe looks for. */
const careless = randomMarkup({
  containers: `a button details dialog div dl dt fieldset h1 h4 label legend li main marquee nav
    object p span summary table td th tr ul video`.split(/\s+/),
  props: {
    id: IDS,
    accessKey: ['k'],
    'aria-describedby': IDS,
    'aria-hidden': [true],
    'aria-sort': ['up'],
    autoComplete: ['email', 'nope'],
    contentEditable: [true],
    headers: IDS,
    inert: [true],
    lang: ['en', 'xx-nope'],
    role: ['button', 'list', 'row', 'none', 'nope'],
    style: [{ display: 'none' }, { overflow: 'auto' }, { fontWeight: 700 }, { opacity: 0 }],
    tabIndex: [-1, 0, 2],
  },
  texts: ['Seeds', ' ', 'Café 🌱'],
  inputTypes: ['text', 'checkbox', 'radio', 'image', 'submit'],
});

const pages = [
  ...randomPages(HALF, 20).map(toElement),
  ...fc.sample(careless, { numRuns: HALF, seed: 20, unbiased: true }),
];

// React DOM warns of markup that is odd on purpose.
beforeAll(() => void jest.spyOn(console, 'error').mockImplementation(() => {}));

test.each(pages)('axe agrees with jsdom on random page %#', async (page) => {
  render(page);
  await expectAxeToAgree();
});

test('axe agrees with jsdom on tables, maps, media and frames', async () => {
  const __html = `<main><h1>Beds</h1>
    <table summary="Beds"><caption>Beds</caption>
      <tr><th id="h" abbr="N">Name</th><th scope="no"></th></tr>
      <tr><td headers="h gone" rowspan="2">Kale</td><td>1</td></tr><tr><td>2</td></tr></table>
    <table><tr><td colspan="2">Title</td></tr><tr><th>Alone</th><td></td></tr></table>
    <img src="a.png" usemap="#m" ismap><map name="m"><area href="/a" shape="rect" coords="0,0,1,1"></map>
    <video><track kind="captions"></video><audio controls></audio><iframe></iframe>
    <svg role="img"><a href="#x"><text>Go</text></a></svg><blink>Now</blink>
    <p>See <a href="#gone">more</a> here</p><meter></meter><output></output>
    <meta name="viewport" content="user-scalable=no"><meta http-equiv="refresh" content="5"></main>`;
  render(createElement('div', { dangerouslySetInnerHTML: { __html } }));
  expect(await expectAxeToAgree()).toEqual(
    expect.arrayContaining(['area-alt', 'frame-title', 'scope-attr-valid', 'table-duplicate-name']),
  );
});
