import { describeValue, misuse, printTag, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { controlOf } from '../html/forms';
import { inputType } from '../html/input-type';
import { pageOf } from '../page';
import { click } from './click';
import type { Session } from './session';
import { signalChange } from './signal';

function spell(text = ''): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/\bjpg$/, 'jpeg');
}

function isAccepted({ name, type }: File, accept: string): boolean {
  const wanted = accept.split(',').map(spell).filter(Boolean);
  const fits = (token: string): boolean => {
    if (token.startsWith('.')) return spell(name).endsWith(token);
    if (token.endsWith('*')) return spell(type).startsWith(token.replace(/\*.*/, ''));
    return spell(type) === token;
  };
  return wanted.length === 0 || wanted.some(fits);
}

function checkFile(file: unknown): File {
  if (typeof file === 'object' && file !== null) return file as File;
  throw misuse(
    `\`upload\` expects files, such as \`new File(['text'], 'a.txt')\`, but got ${describeValue(file)}.`,
  );
}

function pick(session: Session, input: HostNode, files: readonly File[]): void {
  const page = pageOf(input);
  const accept = session.options.applyAccept === false ? '' : (getAttribute(input, 'accept') ?? '');
  const picked = files
    .filter((file) => isAccepted(file, accept))
    .slice(0, hasAttribute(input, 'multiple') ? undefined : 1);
  const before = page.filesOf(input);
  if (picked.length === before.length && picked.every((file, at) => file === before[at])) return;
  page.setFiles(input, picked);
  signalChange(session, input);
}

/** Clicks an element, and picks files in the dialog that this opens. */
export async function upload(
  session: Session,
  target: HostNode,
  given: File | readonly File[],
): Promise<void> {
  const files = [given].flat().map(checkFile);
  const input = await pageOf(target).catchFileDialog(() => click(session, target));
  if (input) return pick(session, input, files);
  // A file input that is disabled, or whose click is prevented, opens nothing, and that is no mistake.
  if (inputType((target.type === 'label' && controlOf(target)) || target) === 'file') return;
  throw misuse(
    `${printTag(target)} does not accept file uploads: a click on it opens no file dialog. ` +
      'Pass a file input, its label, or a button that clicks it.',
  );
}
