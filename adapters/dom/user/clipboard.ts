import { describeValue, misuse, type HostNode } from 'furrow';

import { emit } from '../events/emit';
import { isDisabled } from '../html/forms';
import { currentPage } from '../page';
import { selectedText } from './caret';
import { edit } from './edit';
import type { Session } from './session';

/** The part of a `DataTransfer` that holds text. */
export interface ClipboardData {
  getData(format: string): string;
}

/** Where keys and pasted text go. */
export function keyboardTarget(): HostNode {
  const page = currentPage();
  const node = page.focusedNode();
  return node && !isDisabled(node) ? node : page.body;
}

function createClipboardData(text: string): ClipboardData {
  const texts = new Map(text ? [['text/plain', text]] : []);
  const typeOf = (format: string): string => format.toLowerCase().replace(/^text$/, 'text/plain');
  const data = {
    files: [],
    get types() {
      return [...texts.keys()];
    },
    get items() {
      return Array.from(texts, ([type, value]) => ({
        kind: 'string',
        type,
        getAsString: (receive: (text: string) => void) => receive(value),
        getAsFile: () => null,
      }));
    },
    getData: (format: string) => texts.get(typeOf(format)) ?? '',
    setData: (format: string, value: string) => void texts.set(typeOf(format), value),
    clearData: () => texts.clear(),
  };
  return data;
}

export function paste(
  { devices }: Session,
  given: ClipboardData | number | string = devices.clipboard,
): void {
  const clipboardData = typeof given === 'object' ? given : createClipboardData(String(given));
  if (typeof (clipboardData as Partial<ClipboardData> | null)?.getData !== 'function') {
    throw misuse(
      `\`paste\` expects a text or a DataTransfer, but got ${describeValue(given)}. ` +
        'It pastes into the element that has the focus, so click that first.',
    );
  }

  const target = keyboardTarget();
  const text = emit(target, 'paste', { clipboardData }) && clipboardData.getData('text');
  if (text) edit(target, 'insertFromPaste', text);
}

/** A handler that prevents the event decides what goes to the clipboard. */
export function copy({ devices }: Session, type: 'copy' | 'cut'): ClipboardData {
  const target = keyboardTarget();
  const text = selectedText(target);
  const clipboardData = createClipboardData('');
  if (!emit(target, type, { clipboardData })) {
    devices.clipboard = clipboardData.getData('text') || devices.clipboard;
    return clipboardData;
  }

  devices.clipboard = text || devices.clipboard;
  if (text && type === 'cut') edit(target, 'deleteByCut');
  return createClipboardData(text);
}
