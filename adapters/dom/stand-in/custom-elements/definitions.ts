/** What `customElements.define` has recorded, and how to look it up. */
import { sharedState } from '#core';
import type { HostNode } from 'furrow';

import { localNameOf } from '../../html/tree';
import { words } from '../../html/words';
import { documentOf } from '../model/documents';
import { isHtml } from '../model/namespace';
import { peek } from '../model/state';
import type { Definition } from './state';

const RESERVED = words(`annotation-xml color-profile font-face font-face-format font-face-name
  font-face-src font-face-uri missing-glyph`);

const NAME =
  /^[a-z][-.\d_a-z\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]*$/u;

export function isCustomName(name: string): boolean {
  return name.includes('-') && NAME.test(name) && !RESERVED.has(name);
}

export const byClass = sharedState('dom.customClasses', () => new WeakMap<object, Definition>());

/** The definition that an element's document has for it. One with no window has none. */
export function definitionFor(node: HostNode): Definition | undefined {
  const tag = localNameOf(node);
  const name = tag.includes('-') ? tag : peek(node).is;
  const definition = name ? peek(documentOf(node)).definitions?.get(name) : undefined;
  return definition?.tag === tag && isHtml(node) ? definition : undefined;
}

/** Whether `:defined` matches. */
export function isDefined(node: HostNode): boolean {
  const { custom, is } = peek(node);
  if (custom) return custom.isConstructed;
  return !(isCustomName(node.type) || is !== undefined) || !isHtml(node);
}

export function notSupported(message: string): DOMException {
  return new DOMException(message, 'NotSupportedError');
}
