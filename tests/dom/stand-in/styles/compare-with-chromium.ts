/**
 * Holds the stand-in's cascade against Chromium's: the table of cases, and random sheets with what
 * jsdom lacks. Run it with `npm run compare:styles`, and a seed if you like. It needs `chromium`.
 */
import fc from 'fast-check';
import { mockDocument } from 'furrow/dom';

import { withChromium } from '../../../oracle/aria/chromium';
import { CASES, HTML } from './cases';

const one = fc.constantFrom;
const text = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(''));
const some = (part: fc.Arbitrary<string>, maxLength: number, separator = '') =>
  fc.array(part, { minLength: 1, maxLength }).map((all) => all.join(separator));

const DECLARATIONS = `z-index:1 z-index:2 z-index:3 z-index:inherit z-index:var(--x,4) --x:5 --x:6
  --x:initial visibility:hidden visibility:visible visibility:unset
  padding:1px padding-top:2px padding:3px_4px padding:inherit`.split(/\s+/);

const { sheet, element } = fc.letrec<Record<string, string>>((tie) => {
  const shallow = (...choices: fc.Arbitrary<string>[]) =>
    fc.oneof({ maxDepth: 3, depthIdentifier: 'sheet' }, ...choices);
  const combinator = one(' ', ' > ', ' + ', ' ~ ');
  return {
    simple: shallow(
      one('.a', '.b', '#x', '[title]', ':first-child', ':last-child', ':empty', ':nth-child(2n)'),
      one(
        '.a',
        '.b',
        ':last-of-type',
        ':nth-of-type(-n+2)',
        ':nth-last-child(odd)',
        '[class=a]',
        ':nth-last-child(1 of .a)',
        ':hover',
        ':root',
        ':-moz-x',
      ),
      text(one(':is(', ':where(', ':not('), some(tie('selector'), 2, ','), one(')')),
      text(one(':has('), one('', '> ', '+ ', '~ '), tie('selector'), one(')')),
    ),
    compound: fc.oneof(one('div', 'section', '*'), text(one('', 'div'), tie('simple'))),
    selector: fc.oneof(tie('compound'), text(tie('compound'), combinator, tie('compound'))),
    declaration: fc.oneof(
      { arbitrary: text(one(...DECLARATIONS), one(';', ';', ';', ' !important;')), weight: 15 },
      { arbitrary: one('z-index:revert-layer;'), weight: 1 },
    ),
    head: one('@layer a', '@layer b', '@layer', '@media screen', '@media (width < 9px)'),
    inner: shallow(
      tie('declaration'),
      tie('declaration'),
      text(one('', '&', '> ', '& + '), tie('simple'), one('', ' &'), tie('block')),
      text(tie('head'), tie('block')),
    ),
    block: text(one('{'), some(tie('inner'), 3), one('}')),
    rule: shallow(
      text(some(tie('selector'), 2, ','), tie('block')),
      text(tie('head'), one('{'), some(tie('rule'), 2), one('}')),
    ),
    sheet: some(tie('rule'), 6),
    element: one('div', 'section').chain((tag) =>
      text(
        one(`<${tag}`),
        one('', ' class=a', ' class="a b"', ' class=b title', ' id=x', ' style="z-index:7"'),
        one('>'),
        fc.oneof({ maxDepth: 3, depthIdentifier: 'page' }, one('', 'x'), some(tie('element'), 3)),
        one(`</${tag}>`),
      ),
    ),
  };
});

/** It runs on both pages. */
function read([html, selector, names]: [string, string, string[]]) {
  document.head.replaceChildren();
  document.body.innerHTML = html;
  return Array.from(document.querySelectorAll(selector), (node) =>
    names.map((name) => getComputedStyle(node).getPropertyValue(name)).join('|'),
  );
}

/** The stand-in gives nothing, or the keyword, for a property that is at its initial value. */
const plain = (values: string[]) => values.join('\n').replace(/auto|\b0px|inherit|initial/g, '');

mockDocument();
void withChromium(async (page) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const differences: string[] = [];
  for (const [name, [css, property, value]] of Object.entries(CASES)) {
    const html = `<style>${css}</style>${HTML}`;
    const [given] = await page.evaluate(read, [html, '#it', [property]] as Parameters<
      typeof read
    >[0]);
    if (given !== value) differences.push(`${name}: Chromium gives ${given}`);
  }

  const pages = fc.asyncProperty(sheet!, some(element!, 3), async (css, body) => {
    const html = `<style>${css.replaceAll('_', ' ')}</style>${body}`;
    const names = ['z-index', 'visibility', 'padding-top', 'padding-left', '--x'];
    const input: Parameters<typeof read>[0] = [html, 'body div, body section', names];
    const [ours, theirs] = [plain(read(input)), plain(await page.evaluate(read, input))];
    if (ours !== theirs) throw new Error(`Furrow:\n${ours}\nChromium:\n${theirs}`);
  });
  const run = await fc.check(pages, { seed: Number(process.argv[2] ?? 11), numRuns: 1000 });
  if (run.failed)
    differences.push(`${run.counterexample?.join('\n')}\n${String(run.errorInstance)}`);

  console.log(
    differences.join('\n') || `Chromium agrees on every case, and on ${run.numRuns} sheets.`,
  );
  process.exitCode = differences.length > 0 ? 1 : 0;
});
