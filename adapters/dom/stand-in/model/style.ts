/** Inline styles. There are no style sheets, and values are kept as written. */
import type { HostNode, Props } from 'furrow';

import { cssName, declarationsIn, parseCss, printCss, styleProp } from '../../html/css';
import type { StyleReader } from '../../page';
import { propsMayGive } from './attribute-summary';
import { peek, stateOf } from './state';

const NO_STYLE: ReadonlyMap<string, string> = new Map();

/** The node's inline declarations, by their CSS names. Suspense hides with `display: none`. */
export function styleOf(node: HostNode): ReadonlyMap<string, string> {
  const given = styleProp(node.props);
  const written = peek(node).style;
  if (!given && !written && !node.hidden) return NO_STYLE;

  const style = new Map<string, string>();
  const put = (value: string, name: string): unknown =>
    value ? style.set(name, value) : style.delete(name);
  for (const [name, value] of declarationsIn(given)) put(value, name);
  written?.forEach(put);
  if (node.hidden) put('none', 'display');
  return style;
}

export function setStyle(node: HostNode, name: string, value: string): void {
  (stateOf(node).style ??= new Map()).set(name, value);
}

export function cssText(node: HostNode): string {
  return printCss(styleOf(node));
}

export function setCssText(node: HostNode, text: string): void {
  for (const name of styleOf(node).keys()) setStyle(node, name, '');
  for (const [name, value] of parseCss(text)) setStyle(node, name, value);
}

/** React writes a declaration that has changed over whatever a script had put in its place. */
export function overwriteStyle(node: HostNode, previous: Props): void {
  const { style } = peek(node);
  if (!style) return;

  const before = styleProp(previous);
  const after = styleProp(node.props);
  for (const key in { ...before, ...after }) {
    if (before?.[key] !== after?.[key]) style.delete(cssName(key));
  }
}

export function readStyles(): StyleReader {
  const styles = new Map<HostNode, ReadonlyMap<string, string>>();
  return (node, name) => {
    // Most elements have no style, and that is quicker to see than to look up.
    if (!propsMayGive(node, 'style') && !node.state && !node.hidden) return '';
    const style = styles.get(node) ?? styleOf(node);
    styles.set(node, style);
    return style.get(name) ?? '';
  };
}
