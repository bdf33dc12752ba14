/** Styles, as the seam asks for them. */
import type { HostNode } from 'furrow';

import { isElement } from '../../html/tree';
import type { Declaration, StyleReader } from '../../page';
import { mayDeclare } from '../model/style';
import { ComputedStyles } from './computed';
import { DEFAULTS, WIDE_KEYWORDS } from './properties';
import { sheetsVersion } from './sheets';

export function readStyles(): StyleReader {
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
