/** Gives a real file input its files, so that `value`, validity and `FormData` all know of them. */
import type { HostNode } from 'furrow';

import { listOf } from '../html/list';
import { realNodeOf } from './nodes';

/** jsdom keeps the state of each of its objects behind a symbol. */
function jsdomStateOf(value: object | null): unknown {
  const key =
    value && Object.getOwnPropertySymbols(value).find((each) => each.description === 'impl');
  return key ? Reflect.get(value, key) : undefined;
}

/** happy-dom's `FileList` is an array. jsdom lets no script make one, but has an array behind it. */
function fill(list: FileList | null, files: readonly File[]): boolean {
  const isPlain = Array.isArray(list);
  const store = isPlain ? list : jsdomStateOf(list);
  const items: readonly unknown[] = isPlain ? files : files.map(jsdomStateOf);
  if (!Array.isArray(store) || items.includes(undefined)) return false;
  store.length = 0;
  store.push(...items);
  return true;
}

export function filesOf(input: HostNode): File[] {
  return Array.from(realNodeOf(input).files ?? []);
}

export function setFiles(input: HostNode, files: readonly File[]): void {
  const element = realNodeOf(input);
  Reflect.deleteProperty(element, 'files');
  if (fill(element.files, files)) return;
  // These only pose as the environment's files, so the node can only pose as holding them.
  Object.defineProperty(element, 'files', { value: listOf(files, 'FileList'), configurable: true });
}
