/** What jsdom 26 gives each element before any sheet of the page's, less its `-webkit-` properties. */
import type { HostNode } from 'furrow';

import { parseCss } from '../../html/css';
import { localNameOf } from '../../html/tree';
import { words } from '../../html/words';
import type { Declaration } from '../../page';
import { getAttribute } from '../model/attributes';
import { compileSelector } from '../model/selectors';

const ofType = (types: string): string => types.replace(/\w+/g, '[type="$&"]').replaceAll(' ', ',');
const SECTION = ':is(article, aside, nav, section)';
const BUTTON = `button, ${ofType('button submit reset')}`;
const BARE = 'padding: initial; background-color: initial; border: initial';

/** A later row wins. The third part narrows a row to the elements that match it. */
const RULES: [tags: string, declarations: string, selector?: string][] = [
  [
    `address article aside blockquote body center dd details dir div dl dt fieldset figcaption figure
    footer form frame frameset h1 h2 h3 h4 h5 h6 header hgroup hr html legend listing main menu nav ol
    optgroup option p plaintext pre section summary ul xmp`,
    'display: block',
  ],
  ['datalist head link meta noframes param script style template title', 'display: none'],
  ['area map output q', 'display: inline'],
  ['button input marquee meter progress select textarea', 'display: inline-block'],
  ['body', 'margin: 8px'],
  ['hr', 'border-style: inset; border-width: 1px; box-sizing: border-box'],
  ['video', 'object-fit: contain'],
  ['b h1 h2 h3 h4 h5 h6 strong th', 'font-weight: bold'],
  ['h1', 'font-size: 2em'],
  ['h1', 'font-size: 1.5em', `${SECTION} h1`],
  ['h1', 'font-size: 1.17em', `${SECTION} ${SECTION} h1`],
  ['h2', 'font-size: 1.5em'],
  ['h3', 'font-size: 1.17em'],
  ['h5', 'font-size: .83em'],
  ['h6', 'font-size: .67em'],
  ['table', 'display: table; border-collapse: separate; border-spacing: 2px; border-color: gray'],
  ['thead', 'display: table-header-group'],
  ['tbody', 'display: table-row-group'],
  ['tfoot', 'display: table-footer-group'],
  ['tbody tfoot thead', 'vertical-align: middle; border-color: inherit'],
  ['col', 'display: table-column'],
  ['colgroup', 'display: table-column-group'],
  ['tr', 'display: table-row; vertical-align: inherit; border-color: inherit'],
  ['td th', 'display: table-cell; vertical-align: inherit'],
  ['caption', 'display: table-caption'],
  ['caption center', 'text-align: -webkit-center'],
  ['dir menu ul', 'list-style-type: disc'],
  ['ol', 'list-style-type: decimal'],
  ['ul', 'list-style-type: circle', ':is(ol, ul) ul'],
  ['ul', 'list-style-type: square', ':is(ol, ul) :is(ol, ul) ul'],
  ['li', 'display: list-item; text-align: -webkit-match-parent'],
  ['label', 'cursor: default'],
  ['legend', 'border: none'],
  ['fieldset', 'border: 2px groove ThreeDFace; min-width: -webkit-min-content'],
  [
    'button input select textarea',
    `font: -webkit-small-control; text-rendering: auto; color: initial; letter-spacing: normal;
    word-spacing: normal; line-height: normal; text-transform: none; text-indent: 0;
    text-shadow: none; text-align: start`,
  ],
  ['input', 'display: none', ofType('hidden')],
  ['input', 'padding: 1px; background-color: white; border: 2px inset; cursor: auto'],
  [
    'textarea',
    `background-color: white; border: 1px solid; flex-direction: column; resize: auto; cursor: auto;
    padding: 2px; white-space: pre-wrap; word-wrap: break-word`,
  ],
  ['input', BARE, ofType('hidden image file radio checkbox')],
  ['input', 'align-items: baseline; color: inherit', ofType('file')],
  ['input', 'margin: 3px 0.5ex', ofType('radio checkbox')],
  ['input', 'box-sizing: border-box', ofType('search radio checkbox')],
  ['input', 'white-space: pre', BUTTON],
  [
    'button input',
    `align-items: flex-start; text-align: center; cursor: default; color: ButtonText;
    padding: 2px 6px 3px 6px; border: 2px outset ButtonFace; background-color: ButtonFace;
    box-sizing: border-box`,
    BUTTON,
  ],
  ['input', 'padding: initial; border: initial; margin: 2px; color: #909090', ofType('range')],
  ['button input', 'color: GrayText', `:is(${BUTTON}):disabled`],
  ['optgroup option', 'color: GrayText', ':disabled, select[disabled] > option'],
  ['area', 'cursor: pointer'],
  [
    'input',
    'width: 44px; height: 23px; background-color: ButtonFace; border: 1px #a9a9a9 solid; padding: 1px 2px',
    ofType('color'),
  ],
  [
    'select',
    `border-radius: 5px; box-sizing: border-box; align-items: center; border: 1px solid;
    white-space: pre; color: black; background-color: white; cursor: default`,
  ],
  ['optgroup', 'font-weight: bolder'],
  ['option', 'font-weight: normal; padding: 0 2px 1px 2px; white-space: pre; min-height: 1.2em'],
  ['meter progress', 'box-sizing: border-box; height: 1em; width: 5em; vertical-align: -0.2em'],
  ['progress', 'width: 10em'],
  ['ins u', 'text-decoration: underline'],
  ['del s strike', 'text-decoration: line-through'],
  ['address cite dfn em i var', 'font-style: italic'],
  ['code kbd listing plaintext pre samp tt xmp', 'font-family: monospace'],
  ['listing plaintext pre xmp', 'white-space: pre'],
  ['mark', 'background-color: yellow; color: black'],
  ['big', 'font-size: larger'],
  ['small sub sup', 'font-size: smaller'],
  ['sub', 'vertical-align: sub'],
  ['sup', 'vertical-align: super'],
  ['nobr', 'white-space: nowrap'],
  ['rt', 'display: block; font-size: 50%; text-align: start', 'ruby > rt'],
  ['rp', 'display: none', 'ruby > rp'],
  ['iframe', 'border: 2px inset'],
  ['dialog', 'display: none', ':not([open])'],
  [
    'dialog',
    `position: absolute; left: 0; right: 0; margin: auto; border: solid; padding: 1em;
    background: white; color: black`,
  ],
];

type Row = readonly [declarations: Declaration[], selector: string | undefined];

const byTag = new Map<string, Row[]>();

function rowsFor(tag: string): Row[] {
  const rows = RULES.filter(([tags]) => words(tags).has(tag)).map(([, text, selector]): Row => [
    [...parseCss(text)],
    selector,
  ]);
  byTag.set(tag, rows);
  return rows;
}

/** Those of the element's default declarations whose names are wanted, in order. */
export function defaultsInJsdom(
  node: HostNode,
  isWanted: (name: string) => boolean,
): Declaration[] {
  const tag = localNameOf(node);
  const found: Declaration[] = [];
  for (const [declarations, selector] of byTag.get(tag) ?? rowsFor(tag)) {
    const wanted = declarations.filter(([name]) => isWanted(name));
    if (wanted.length > 0 && (!selector || compileSelector(selector)(node))) found.push(...wanted);
  }
  if (isWanted('display') && getAttribute(node, 'hidden') !== null) found.push(['display', 'none']);
  return found;
}
