import { eventClass } from '../../events/event-classes';
import { refusal } from '../checks/refusal';
import { bytesOf, isBlob } from './blob-bytes';

type Result = string | ArrayBuffer;

/** Reads Node's `Blob` and `File`, as an upload's preview does. */
export function createFileReaderClass(): object {
  const STATES = { EMPTY: 0, LOADING: 1, DONE: 2 };

  class FileReader extends EventTarget {
    readyState = STATES.EMPTY;
    result: Result | null = null;
    error: unknown = null;
    /** The read that is under way. One that was aborted finds another here, and says nothing. */
    #read: object | null = null;

    constructor() {
      super();
      for (const type of ['loadstart', 'progress', 'load', 'abort', 'error', 'loadend']) {
        Reflect.set(this, `on${type}`, null);
        this.addEventListener(type, (event) =>
          (Reflect.get(this, `on${type}`) as EventListener | null)?.call(this, event),
        );
      }
    }

    readAsArrayBuffer(blob: Blob): void {
      this.#start('ArrayBuffer', blob, (bytes) => bytes);
    }

    readAsBinaryString(blob: Blob): void {
      this.#start('BinaryString', blob, (bytes) => Buffer.from(bytes).toString('latin1'));
    }

    readAsText(blob: Blob, encoding?: string): void {
      this.#start('Text', blob, (bytes) => new TextDecoder(encoding).decode(bytes));
    }

    readAsDataURL(blob: Blob): void {
      this.#start(
        'DataURL',
        blob,
        (bytes) =>
          `data:${blob.type || 'application/octet-stream'};base64,${Buffer.from(bytes).toString('base64')}`,
      );
    }

    abort(): void {
      this.result = null;
      if (this.#read) this.#end('abort', 0);
    }

    #start(format: string, blob: Blob, decode: (bytes: ArrayBuffer) => Result): void {
      if (!isBlob(blob)) {
        throw refusal(
          'TypeError',
          `Failed to execute 'readAs${format}' on 'FileReader': parameter 1 is not of type 'Blob'.`,
          'A `FileReader` reads a `Blob` or a `File`.',
        );
      }
      if (this.#read)
        throw refusal(
          'InvalidStateError',
          'The object is in an invalid state.',
          'The reader is busy.',
        );
      const read = (this.#read = {});
      Object.assign(this, { readyState: STATES.LOADING, result: null, error: null });

      const settle = (type: string, outcome: object): void => {
        if (this.#read !== read) return;
        this.#emit('loadstart', 0, blob.size);
        this.#emit('progress', blob.size, blob.size);
        if (this.#read !== read) return;
        Object.assign(this, outcome);
        this.#end(type, blob.size);
      };
      bytesOf(blob)
        .then(decode)
        .then(
          (result) => settle('load', { result }),
          (error: unknown) => settle('error', { error }),
        );
    }

    #end(type: string, size: number): void {
      this.#read = null;
      this.readyState = STATES.DONE;
      this.#emit(type, size, size);
      if (!this.#read) this.#emit('loadend', size, size);
    }

    #emit(type: string, loaded: number, total: number): void {
      this.dispatchEvent(
        new (eventClass('ProgressEvent'))(type, { loaded, total, lengthComputable: total > 0 }),
      );
    }
  }

  Object.assign(FileReader.prototype, STATES);
  return Object.assign(FileReader, STATES);
}
