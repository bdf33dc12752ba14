/** Gives a real file input its files, so that `value`, validity and `FormData` all know of them. */
import { filesBehind, jsdomStateOf } from '#core';
import type { HostNode } from 'furrow';

import { listOf } from '../html/list';
import { pageWindow } from './events';
import { realNodeOf } from './nodes';

/** A file that only poses as one of jsdom's does not fit into its list. One of that name takes its place. */
function stateOfFile(file: File): unknown {
  return (
    jsdomStateOf(file) ??
    jsdomStateOf(new (pageWindow() as Window & typeof globalThis).File([], file.name))
  );
}

/** happy-dom's `FileList` is an array. jsdom lets no script make one, but has an array behind it. */
function fill(list: FileList | null, files: readonly File[]): boolean {
  const isPlain = Array.isArray(list);
  const store = isPlain ? list : list && filesBehind(list);
  if (!store) return false;
  const items: readonly unknown[] = isPlain ? files : files.map(stateOfFile);
  if (items.includes(undefined)) return false;
  store.length = 0;
  store.push(...items);
  return true;
}

export function filesOf(input: HostNode): File[] {
  return Array.from(realNodeOf(input).files ?? []);
}

/** No script can make a `FileList`, so this poses as one. */
function fileListOf(files: readonly File[], like: FileList | null): FileList {
  if (!like || Array.isArray(like)) return listOf(files, 'FileList') as unknown as FileList;
  return Object.create(Object.getPrototypeOf(like) as object, {
    ...(Object.getOwnPropertyDescriptors(listOf(files)) as object),
    [Symbol.iterator]: { value: () => files.values() },
  }) as FileList;
}

/** Each choice is a new list, as in a browser: a component may keep the last one in its state. */
export function setFiles(input: HostNode, files: readonly File[]): void {
  const element = realNodeOf(input);
  Reflect.deleteProperty(element, 'files');
  const own = element.files;
  const isHeld = fill(own, files);
  const chosen = fileListOf(files, own);
  Object.defineProperty(element, 'files', {
    configurable: true,
    get() {
      // A script or a reset may have emptied the input since.
      const held = Reflect.get(
        Object.getPrototypeOf(element) as object,
        'files',
        element,
      ) as FileList | null;
      return isHeld && !held?.length ? held : chosen;
    },
    set(list: FileList | null) {
      Reflect.deleteProperty(element, 'files');
      element.files = list;
    },
  });
}
