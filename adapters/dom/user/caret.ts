/** Moves the caret and the selection in a text. */
import type { HostNode } from 'furrow';

import { isSegmented } from '../html/input-type';
import { select, selectionOf, shownText } from '../html/value';
import { hasText, stepFrom } from './edit';

type Motion = (text: string, offset: number) => number;

const lineStart: Motion = (text, offset) => text.slice(0, offset).lastIndexOf('\n') + 1;
const lineEnd: Motion = (text, offset) => `${text}\n`.indexOf('\n', offset);

/** Up and down are missing: where they lead depends on the layout. */
const MOTIONS: Record<string, Motion | undefined> = {
  ArrowLeft: (text, offset) => stepFrom(text, offset, -1),
  ArrowRight: (text, offset) => stepFrom(text, offset, 1),
  Home: lineStart,
  End: lineEnd,
  PageUp: () => 0,
  PageDown: (text) => text.length,
};

export function moveCaret(node: HostNode, key: string, isExtending: boolean): void {
  const motion = MOTIONS[key];
  if (!motion || !hasText(node)) return;

  const { start, end, direction } = selectionOf(node);
  const [anchor, caret] = direction === 'backward' ? [end, start] : [start, end];
  const next = motion(shownText(node), caret);
  if (isExtending) {
    select(
      node,
      Math.min(anchor, next),
      Math.max(anchor, next),
      next < anchor ? 'backward' : 'forward',
    );
  } else if (start !== end && key.startsWith('Arrow')) {
    select(node, key === 'ArrowLeft' ? start : end);
  } else {
    select(node, next);
  }
}

export function selectAll(node: HostNode): void {
  if (hasText(node)) select(node, 0, shownText(node).length);
}

/** A click lands after the text. A second takes the last word, and a third the last line. */
export function selectByClicks(node: HostNode, clicks: number): void {
  if (!hasText(node)) return;
  // Typing into a date overwrites it.
  if (isSegmented(node)) return selectAll(node);

  const text = shownText(node);
  const lastWord = (): number => text.search(/([\p{L}\p{M}\p{N}_]+|\s+|.)?$/u);
  const start =
    clicks === 1 ? text.length : clicks === 2 ? lastWord() : lineStart(text, text.length);
  select(node, start, text.length);
}

export function selectedText(node: HostNode): string {
  const { start, end } = selectionOf(node);
  return hasText(node) ? shownText(node).slice(start, end) : '';
}
