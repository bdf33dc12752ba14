import { nodeGlobal } from '#core';

const { Blob } = nodeGlobal;
const { arrayBuffer } = Blob.prototype;

export function isBlob(value: unknown): boolean {
  return value instanceof Blob || typeof Object(value).arrayBuffer === 'function';
}

/**
 * A blob's content. jsdom's blobs have no `arrayBuffer`, so suites put one there that reads through a
 * `FileReader`. To call that from the reader would never end.
 */
export function bytesOf(blob: Blob): Promise<ArrayBuffer> {
  return blob instanceof Blob ? arrayBuffer.call(blob) : (blob as Blob).arrayBuffer();
}
