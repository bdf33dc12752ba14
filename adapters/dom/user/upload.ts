import { describeValue, misuse, printTag, type HostNode } from 'furrow';

import { emitChange } from '../events/emit';
import { getAttribute, hasAttribute } from '../html/attributes';
import { controlOf } from '../html/forms';
import { inputType } from '../html/input-type';
import { pageOf } from '../page';
import { clickOn } from './pointer';
import type { Session } from './session';

function isAccepted({ name, type }: File, accept: string): boolean {
  const spell = (text: string): string =>
    text
      .trim()
      .toLowerCase()
      .replace(/\bjpg$/, 'jpeg');
  const wanted = accept.split(',').map(spell).filter(Boolean);
  const fits = (token: string): boolean => {
    if (token.startsWith('.')) return spell(name).endsWith(token);
    if (token === '*' || token === '*/*') return true;
    return token.endsWith('/*') ? type.startsWith(token.slice(0, -1)) : spell(type) === token;
  };
  return wanted.length === 0 || wanted.some(fits);
}

function checkFile(file: unknown): File {
  if (typeof (file as Partial<File> | null | undefined)?.name === 'string') return file as File;
  throw misuse(
    `\`upload\` expects files, such as \`new File(['text'], 'a.txt')\`, but got ${describeValue(file)}.`,
  );
}

/** Clicks an element, and picks files in the dialog that this opens. */
export async function upload(
  session: Session,
  target: HostNode,
  given: File | readonly File[],
): Promise<void> {
  const files = [given].flat().map(checkFile);
  const page = pageOf(target);
  const input = await page.catchFileDialog(() => clickOn(session, target));

  if (!input) {
    // A file input that is disabled, or whose click is prevented, opens nothing, and that is no mistake.
    if (inputType((target.type === 'label' && controlOf(target)) || target) === 'file') return;
    throw misuse(
      `${printTag(target)} does not accept file uploads: a click on it opens no file dialog. ` +
        'Pass a file input, its label, or a button that clicks it.',
    );
  }

  const accept = session.options.applyAccept === false ? '' : (getAttribute(input, 'accept') ?? '');
  const picked = files
    .filter((file) => isAccepted(file, accept))
    .slice(0, hasAttribute(input, 'multiple') ? undefined : 1);
  const before = page.filesOf(input);
  if (picked.length === before.length && picked.every((file, index) => file === before[index]))
    return;
  page.setFiles(input, picked);
  emitChange(input);
}
