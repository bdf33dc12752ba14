/** Gives a file input its files, as the dialog would. */
import type { HostNode } from 'furrow';

import { realNodeOf } from './nodes';

export function filesOf(input: HostNode): File[] {
  return Array.from(realNodeOf(input).files ?? []);
}

export function setFiles(input: HostNode, files: readonly File[]): void {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  realNodeOf(input).files = transfer.files;
}
