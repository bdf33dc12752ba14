/** How React DOM turns a prop into an attribute. */
import { version } from 'react';

import { hyphenate, toText, words } from '../../html/words';
import { isName } from './namespace';

export interface AttributeRule {
  /** The attribute's name in SVG, where case matters. */
  readonly name: string;
  readonly lowerName: string;
  readonly format: Format;
}

type Format = (value: unknown, tag: string) => string | null;

const NO_ATTRIBUTE = words(`children dangerouslySetInnerHTML defaultValue defaultChecked innerHTML
  ref key style autoFocus muted selected suppressContentEditableWarning suppressHydrationWarning`);

const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
  ['crossOrigin', 'crossorigin'],
  ['tabIndex', 'tabindex'],
]);

const HYPHENATED = new RegExp(
  '^((accent|accept|alignment|arabic|baseline|cap|color|dominant|enable|fill|flood|font|horiz|' +
    'http|letter|lighting|overline|paint|pointer|rendering|shape|stop|strikethrough|stroke|' +
    'transform|underline|unicode|units|v|vector|vert|word)[A-Z]|(clip(Path|Rule)|glyph[NO].*|' +
    'imageRendering|marker(End|Mid|Start)|text[ADR].*|writingMode|xHeight)$)',
);
const NAMESPACED = /^(xlink|xmlns|xml)([A-Z].*)/;

const booleanish: Format = toText;
const flag: Format = (value) => (value ? '' : null);
const plain: Format = (value, tag) => {
  if (typeof value !== 'boolean') return toText(value);
  return tag.includes('-') ? flag(value, tag) : null;
};
const flagOrText: Format = (value, tag) => (typeof value === 'boolean' ? flag : plain)(value, tag);
const numeric: Format = (value) => (Number.isNaN(Number(value)) ? null : toText(value));
const positive: Format = (value) => (Number(value) >= 1 ? toText(value) : null);

/** A browser skips control characters and spaces before an address, and line breaks and tabs in it. */
const SCRIPT_URL = new RegExp(`^[\\0- ]*${'javascript:'.split('').join('[\\t\\n\\r]*')}`, 'i');
const BLOCKED_URL =
  "javascript:throw new Error('React has blocked a javascript: URL as a security precaution.')";

/** React 18 only warns of a `javascript:` URL. React 19 writes an image's `src` again as it was given. */
const address: Format = (value, tag) => {
  const text = plain(value, tag);
  const isChecked = !version.startsWith('18.') && tag !== 'img' && !tag.includes('-');
  return text && isChecked && SCRIPT_URL.test(text) ? BLOCKED_URL : text;
};
const url: Format = (value, tag) => (value === '' && tag !== 'a' ? null : address(value, tag));
const data: Format = (value, tag) => (tag === 'object' ? url : plain)(value, tag);

const FORMATS: [ReadonlySet<string>, Format][] = [
  [
    words(`allowFullScreen async autoPlay controls default defer disabled disablePictureInPicture
      disableRemotePlayback formNoValidate hidden inert itemScope loop multiple noModule noValidate
      open playsInline readOnly required reversed scoped seamless`),
    flag,
  ],
  [
    words(`autoReverse contentEditable draggable externalResourcesRequired focusable preserveAlpha
      spellCheck value`),
    booleanish,
  ],
  [words('capture download'), flagOrText],
  [words('rowSpan start'), numeric],
  [words('cols rows size span'), positive],
  [words('href src'), url],
  [words('action formAction xlinkHref'), address],
  [words('data'), data],
];

const rules = new Map<string, AttributeRule | null>();

/** The rule for a prop, or `null` if the prop makes no attribute. */
export function ruleFor(prop: string): AttributeRule | null {
  let rule = rules.get(prop);
  if (rule === undefined) rules.set(prop, (rule = createRule(prop)));
  return rule;
}

function createRule(prop: string): AttributeRule | null {
  if (NO_ATTRIBUTE.has(prop) || prop === 'checked' || /^on./i.test(prop)) return null;
  if (!isName(prop)) return null;

  const name = RENAMED.get(prop) ?? nameFor(prop);
  const listed = FORMATS.find(([props]) => props.has(prop))?.[1];
  const format = listed ?? (/^(aria|data)-/i.test(prop) ? booleanish : plain);
  return { name, lowerName: name.toLowerCase(), format };
}

function nameFor(prop: string): string {
  if (HYPHENATED.test(prop)) return hyphenate(prop);
  return prop.replace(NAMESPACED, (_, space: string, rest: string) => {
    return `${space}:${rest.toLowerCase()}`;
  });
}
