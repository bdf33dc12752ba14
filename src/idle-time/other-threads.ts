/** Work on other threads, which Node does not list among its active resources. */
import type { Transform } from 'node:stream';
import type { Worker } from 'node:worker_threads';

import { nodeGlobal } from '../environment/real-globals';
import { patch, type Undo } from '../environment/patch';
import { keepsProcessAlive, onCryptoJob, sharedPrototypes } from '../hosts/node';

const WEB_ASSEMBLY = ['compile', 'compileStreaming', 'instantiate', 'instantiateStreaming'];

export class OtherThreads {
  readonly #open = new Set<{ label: string }>();
  readonly #workers: Worker[] = [];

  /** The kind of work that is going on, if any is. */
  get pending(): string | undefined {
    for (const { label } of this.#open) return label;
    return this.#workers.some(isAwaited) ? 'a worker' : undefined;
  }

  watch(): Undo[] {
    // From outside the sandbox, where a test may have mocked the modules.
    const { process } = nodeGlobal;
    const subtle = Object.getPrototypeOf(process.getBuiltinModule('crypto').subtle) as object;

    return [
      this.#watchWorkers(),
      onCryptoJob(() => this.#begin('cryptography')),
      this.#watchCompression(sharedPrototypes().compressor ?? {}),
      ...Object.keys(subtle).map((name) => this.#untilSettled(subtle, name, 'cryptography')),
      ...WEB_ASSEMBLY.map((name) =>
        this.#untilSettled(Object(globalThis.WebAssembly), name, 'WebAssembly'),
      ),
    ];
  }

  #begin(label: string): () => void {
    const work = { label };
    this.#open.add(work);
    return () => void this.#open.delete(work);
  }

  #watchWorkers(): Undo {
    const follow = (worker: Worker): void => void this.#workers.push(worker);
    nodeGlobal.process.on('worker', follow);
    return () => void nodeGlobal.process.off('worker', follow);
  }

  #watchCompression(compressor: object): Undo {
    return patch(compressor, '_transform', {
      apply: (target, stream: Transform, args: Parameters<Transform['_transform']>) => {
        const [chunk, encoding, callback] = args;
        const end = this.#begin('compression');
        // A stream that fails closes with no call of the callback.
        stream.once('close', end);
        const done: typeof callback = (...results) => {
          stream.off('close', end);
          end();
          callback(...results);
        };
        return Reflect.apply(target, stream, [chunk, encoding, done]);
      },
    });
  }

  /** The result is a new promise, so that a rejection which nobody handles is still reported. */
  #untilSettled(owner: object, name: string, label: string): Undo {
    return patch(owner, name, {
      apply: (target, receiver, args) =>
        (Reflect.apply(target, receiver, args) as Promise<unknown>).finally(this.#begin(label)),
    });
  }
}

/**
 * An idle worker cannot be told from a busy one. So each counts until it exits, unless nobody listens
 * to it and it lets the process end, like the one that esbuild keeps for compiling.
 */
function isAwaited(worker: Worker): boolean {
  if (worker.threadId === -1) return false;
  const isHeard = worker.listenerCount('message') + worker.listenerCount('exit') > 0;
  return isHeard || keepsProcessAlive(worker);
}
