import { describeValue, misuse, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { pageOf } from '../page';
import { atOnce, type Session } from './session';
import { signalChange } from './signal';

function spell(text = ''): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/\bjpg$/, 'jpeg');
}

function isAccepted({ name, type }: File, accept: string, wildcards: RegExp): boolean {
  const wanted = accept.split(',').map(spell).filter(Boolean);
  const fits = (token: string): boolean => {
    if (token.startsWith('.')) return spell(name).endsWith(token);
    if (wildcards.test(token)) return spell(type).startsWith(token.replace(/\*.*/, ''));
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
    .filter((file) => isAccepted(file, accept, session.rules.upload.wildcards))
    .slice(0, hasAttribute(input, 'multiple') ? undefined : 1);
  const before = page.filesOf(input);
  if (picked.length === before.length && picked.every((file, at) => file === before[at])) return;
  page.setFiles(input, picked);
  signalChange(session, input);
}

/** Clicks an element, and picks files in the dialog that this opens. */
export function upload(
  session: Session,
  target: HostNode,
  given: File | readonly File[],
): Promise<void> {
  const files = [given].flat().map(checkFile);
  return session.rules.upload.openDialog(session, target, (input) =>
    atOnce(session, () => pick(session, input, files)),
  );
}
