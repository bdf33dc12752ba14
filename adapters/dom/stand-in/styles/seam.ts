/** Styles, as the seam asks for them. */
import type { HostNode } from 'furrow';

import { declarationsIn, printCss, styleProp } from '../../html/css';
import { normalizeCss } from '../../html/css-notation';
import { isElement } from '../../html/tree';
import type { Declaration, StyleReader } from '../../page';
import { pageRules } from '../../rules';
import { getAttribute } from '../model/attributes';
import { isScripted } from '../model/script-nodes';
import { inlineDeclarations, mayDeclare } from '../model/style';
import { JsdomStyles } from './as-jsdom';
import { ComputedStyles } from './computed';
import { DEFAULTS, WIDE_KEYWORDS } from './properties';
import { sheetsVersion } from './sheets';

function readAsJsdom(): StyleReader {
  const styles = new JsdomStyles();
  const hasSheets = sheetsVersion() > 0;
  return (node, name) =>
    (hasSheets || mayDeclare(node, name)) && isElement(node) ? styles.own(node, name) : '';
}

export function readStyles(): StyleReader {
  if (pageRules().stylesAsJsdom) return readAsJsdom();
  let styles = sheetsVersion() > 0 ? new ComputedStyles() : undefined;
  return (node, name) => {
    // Most elements have no style, and that is quicker to see than to look up.
    if (!mayDeclare(node, name) && !styles?.cascade.mentions(name)) return '';
    return isElement(node) ? (styles ??= new ComputedStyles()).own(node, name) : '';
  };
}

export function declarationsOf(node: HostNode, names: readonly string[]): Declaration[] {
  const styles = new ComputedStyles();
  return names.map((name) => [name, styles.value(node, name)]);
}

/** So that a test may expect what the component wrote, as well as what that comes to. */
export function spellStyle(name: string, value: string, node: HostNode): string {
  const styles = new ComputedStyles();
  const isDeclared =
    value === '' ? DEFAULTS.has(name) && name !== 'color' : WIDE_KEYWORDS.has(value);
  if (isDeclared && styles.declared(node, name) === value) return styles.value(node, name);
  return styles
    .substitute(node, value)
    .replace(/\bcurrentcolor\b/gi, (word) =>
      /color$|^(fill|stroke|background|outline|border.*)$/.test(name)
        ? styles.value(node, 'color')
        : word,
    );
}

/** React DOM leaves a declaration where it first was, and gives 0 no unit. A script's writing has the say. */
export function writtenStyle(node: HostNode): string | null {
  if (!isScripted(node) || !node.fiber) return getAttribute(node, 'style');
  const written = new Map(declarationsIn(styleProp(node.props)).filter(([, value]) => value));
  if (node.hidden) written.set('display', 'none');
  const held = inlineDeclarations(node);
  const isAsWritten =
    held.length === written.size &&
    held.every(({ name, value }) => normalizeCss(value) === normalizeCss(written.get(name) ?? ''));
  return isAsWritten ? printCss(written) : getAttribute(node, 'style');
}
