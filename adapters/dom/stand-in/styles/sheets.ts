/** Which style sheets the document has. */
import { sharedState } from '#core';
import type { HostChild, HostNode } from 'furrow';

import { descendants, rootOf } from '../../html/tree';
import { getAttribute } from '../model/attributes';
import { windowOf } from '../model/documents';
import { skeleton } from '../model/skeleton';
import { Sheet } from './sheet';

const state = sharedState('dom.sheets', () => ({
  /** Until a `style` element has been put somewhere, there is nothing to look for. */
  hasSeenStyle: false,
  /** The document's sheets, or `null` if they must be looked for again. */
  list: null as Sheet[] | null,
  byOwner: new WeakMap<HostNode, Sheet>(),
  version: 0,
}));

const isStyle = (node: HostNode): boolean => node.type === 'style';
const isInDocument = (node: HostNode): boolean => windowOf(rootOf(node)) !== undefined;

/** The sheet of a `style` element. Only one in the document, and of CSS, has one. */
export function sheetOf(style: HostNode): Sheet | null {
  const isCss = /^(text\/css)?$/i.test(getAttribute(style, 'type') ?? '');
  if (!isCss || !isInDocument(style)) return null;
  let sheet = state.byOwner.get(style);
  if (!sheet || sheet.isOutdated) state.byOwner.set(style, (sheet = new Sheet(style, sheet)));
  return sheet;
}

/**
 * The document's sheets, in order. It is the same list for as long as rules and sheets are only added
 * at the very end, which is where most libraries add them.
 */
export function documentSheets(): readonly Sheet[] {
  return (state.list ??= sheetsIn(skeleton.document));
}

export function sheetsIn(document: HostNode): Sheet[] {
  return descendants(document, isStyle).flatMap((style) => sheetOf(style) ?? []);
}

/** A number that changes whenever the document's rules may have. It is 0 until there are any. */
export function sheetsVersion(): number {
  return state.version;
}

/** Call it when a sheet's rules have changed. */
export function noteRules(sheet: Sheet | undefined, change: 'appended' | 'other'): void {
  if (change === 'other' || sheet !== state.list?.at(-1)) state.list = null;
  state.version += 1;
}

function noteText(style: HostNode, child: HostChild, isNew: boolean): void {
  const sheet = state.byOwner.get(style);
  if (!sheet?.isParsed || sheet.isOutdated) return;
  const isAppended = isNew && child === style.lastChild && child.isText && sheet.append(child.text);
  sheet.isOutdated = !isAppended;
  noteRules(sheet, isAppended ? 'appended' : 'other');
}

function noteMove(style: HostNode): void {
  const old = state.byOwner.get(style);
  if (old) old.isOutdated = true;
  const isLast = !old && style.previous !== null && style.previous === state.list?.at(-1)?.owner;
  const sheet = isLast && sheetOf(style);
  if (sheet) state.list?.push(sheet);
  else state.list = null;
  state.version += 1;
}

/** Call it when `child` has come into `parent` or left it, or has another text. */
export function noteTreeChange(parent: HostNode, child: HostChild, what: 'place' | 'text'): void {
  if (isStyle(parent)) return noteText(parent, child, what === 'place');
  if (child.isText) return;
  if (isStyle(child)) state.hasSeenStyle = true;
  else if (child.childElementCount === 0 || !state.hasSeenStyle) return;
  if (!isInDocument(parent)) return;
  for (const style of isStyle(child) ? [child] : descendants(child, isStyle)) noteMove(style);
}
