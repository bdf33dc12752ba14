/** The browser's own rules for text, which keep an element from inheriting what its parent has. */
import type { HostNode } from 'furrow';

import { parseCss } from '../../html/css';
import { defaultDisplayOf } from '../../html/display';
import { presentationOf } from '../../html/svg-presentation';
import { words } from '../../html/words';
import { getAttribute } from '../model/attributes';

const CONTROL = `font-family: Arial; font-size: 13.3333px; font-style: normal; font-weight: 400;
  line-height: normal; letter-spacing: normal; word-spacing: normal; text-transform: none;
  text-indent: 0px; text-shadow: none; text-align: start; color: fieldtext; cursor: default`;

const RULES: [tags: string, declarations: string][] = [
  ['h1 h2 h3 h4 h5 h6 th', 'font-weight: bold'],
  ['h1', 'font-size: 2em'],
  ['h2', 'font-size: 1.5em'],
  ['h3', 'font-size: 1.17em'],
  ['h5', 'font-size: 0.83em'],
  ['h6', 'font-size: 0.67em'],
  ['b strong', 'font-weight: bolder'],
  ['address cite dfn em i var', 'font-style: italic'],
  ['small sub sup', 'font-size: smaller'],
  ['code kbd pre samp', 'font-family: monospace'],
  ['pre', 'white-space: pre'],
  ['ins u', 'text-decoration: underline'],
  ['del s', 'text-decoration: line-through'],
  ['mark', 'color: black; background-color: yellow'],
  ['a', 'color: #00e; cursor: pointer; text-decoration: underline'],
  ['ol', 'list-style-type: decimal'],
  ['ul', 'list-style-type: disc'],
  ['button input select textarea', CONTROL],
  ['input textarea', 'cursor: text'],
  ...['top', 'right', 'bottom', 'left'].map((side): [string, string] => [
    'textarea',
    `padding-${side}: 2px; border-${side}-width: 1px; border-${side}-style: solid`,
  ]),
  ['button', 'color: buttontext; background-color: buttonface'],
  ['button caption th', 'text-align: center'],
];

const byTag = new Map<string, ReadonlyMap<string, string>>();

function styleFor(tag: string): ReadonlyMap<string, string> {
  const texts = RULES.filter(([tags]) => words(tags).has(tag)).map(([, text]) => text);
  const style = parseCss(texts.join(';'));
  byTag.set(tag, style);
  return style;
}

export function browserValueOf(node: HostNode, name: string): string | undefined {
  const presented = presentationOf(node, name);
  if (presented) return presented;
  if (name === 'display') return defaultDisplayOf(node);
  if (name === 'direction') return /^(ltr|rtl)$/.exec(getAttribute(node, 'dir') ?? '')?.[0];
  if (node.type === 'a' && getAttribute(node, 'href') === null) return undefined;
  return (byTag.get(node.type) ?? styleFor(node.type)).get(name);
}
