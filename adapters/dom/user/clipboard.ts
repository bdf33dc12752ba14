/** `copy`, `cut` and `paste`. */
import { describeValue, errorAtCallSite, misuse } from 'furrow';

import { createDataTransfer } from '../html/data-transfer';
import { findHost } from '../page';
import { selectedText } from './caret';
import { createItem, readItem } from './clipboard-stub';
import { edit, isEditable } from './edit';
import { keyboardTarget } from './focused';
import type { Session } from './session';
import { signal } from './signal';

/** The part of a `DataTransfer` that holds text. */
export interface ClipboardData {
  getData(format: string): string;
}

/** The clipboard may be a test's own mock, so each use of it can fail. */
async function withClipboard(
  { devices }: Session,
  use: (clipboard: Clipboard) => Promise<void>,
  complaint: string,
): Promise<void> {
  try {
    await use(devices.clipboard() as Clipboard);
  } catch (cause) {
    const cure = ' `userEvent.setup()` gives `navigator` a clipboard that works.';
    throw Object.assign(errorAtCallSite(complaint + cure), { cause });
  }
}

async function readClipboard(session: Session): Promise<DataTransfer> {
  const data = createDataTransfer();
  async function read(clipboard: Clipboard): Promise<void> {
    for (const item of await clipboard.read()) {
      for (const type of item.types) data.setData(type, await readItem(item, type));
    }
  }
  const complaint =
    '`userEvent.paste()` without `clipboardData` requires the `ClipboardAPI` to be available.';
  await withClipboard(session, read, complaint);
  return data;
}

function writeClipboard(session: Session, data: DataTransfer): Promise<void> {
  const items = Array.from(data.items, (item) =>
    createItem(item.type, item.getAsFile() ?? data.getData(item.type)),
  );
  const write = (clipboard: Clipboard): Promise<void> => clipboard.write(items);
  return withClipboard(session, write, 'The Clipboard API is unavailable.');
}

function checkData(given: unknown): ClipboardData {
  if (typeof given === 'string' || typeof given === 'number')
    return createDataTransfer(String(given));
  // Suites paste objects of their own, of which some hold nothing but files.
  if (given && typeof given === 'object' && !findHost(given)) return given as ClipboardData;
  throw misuse(
    `\`paste\` expects a text or a DataTransfer, but got ${describeValue(given)}. ` +
      'It pastes into the element that has the focus, so click that first.',
  );
}

export async function paste(
  session: Session,
  given?: ClipboardData | number | string,
): Promise<void> {
  const target = keyboardTarget(session);
  const clipboardData = given === undefined ? await readClipboard(session) : checkData(given);
  const isAllowed = signal(session, target, 'paste', { clipboardData });
  const text = isAllowed && isEditable(target) && clipboardData.getData('text');
  if (text) edit(session, target, 'insertFromPaste', text);
}

/** A handler that prevents the event decides what goes to the clipboard. */
export async function copy(session: Session, type: 'copy' | 'cut'): Promise<DataTransfer> {
  const target = keyboardTarget(session);
  const text = selectedText(target);
  const written = createDataTransfer();
  const isAllowed = signal(session, target, type, { clipboardData: written });
  if (isAllowed && text && type === 'cut') edit(session, target, 'deleteByCut');
  const data = isAllowed ? createDataTransfer(text) : written;
  if (data.items.length > 0 && session.options.writeToClipboard !== false) {
    await writeClipboard(session, data);
  }
  return data;
}
