/**
 * A window borrows `URL`, `Blob`, `Event` and the like from Node, so that Node's `fetch` takes what a
 * test makes, and returns what it expects. But Node has one of each for the whole process. So a file
 * may change them as it likes, and they are put back when it ends.
 */
import { runInNewContext, runInThisContext } from 'node:vm';

import { keepReversible } from './keep-reversible';
import { giveOwnInstances } from './own-instances';
import { remember, type Undo } from './remember';

type Global = typeof globalThis;

/** Kept in the process, since each file may load this module anew. */
interface Loans {
  /** Node's globals, from before a page added its own. */
  readonly globals: string;
  ofLanguage?: string;
  /** Ends the loan that is open. */
  end?: Undo | undefined;
}

const node = runInThisContext('globalThis') as Global & Record<symbol, Loans | undefined>;
const loans: Loans = (node[Symbol.for('furrow.loans')] ??= Object.assign(new node.Object(), {
  globals: Object.getOwnPropertyNames(node).join(),
}));

const INSTANCES = ['crypto', 'navigator', 'performance', 'screen'];

function borrowedClasses(): string[] {
  loans.ofLanguage ??= runInNewContext('Object.getOwnPropertyNames(this).join()') as string;
  const others = new Set([...loans.ofLanguage.split(','), 'Buffer']);
  return loans.globals.split(',').filter((name) => /^[A-Z]/.test(name) && !others.has(name));
}

function borrowedObjects(classes: string[], global: Global): Set<object> {
  const read = (name: string): unknown => Reflect.get(node, name);
  const ofPage = INSTANCES.map((name): unknown => Reflect.get(global, name));
  const instances = [...INSTANCES.map(read), ...ofPage, node.crypto?.subtle].filter(Boolean);
  const all = [
    ...[...classes, 'fetch'].map(read).flatMap((Class) => [Class, Object(Class).prototype]),
    ...instances.flatMap((instance) => [instance, Object.getPrototypeOf(instance)]),
  ];
  return new Set(all.filter((value): value is object => Object(value) === value));
}

/** Lends Node's objects to a file's global object. Returns the function that ends the loan. */
export function lendNodeObjects(global: Global): Undo {
  // A runner skips its last steps for a file that did not load.
  loans.end?.();

  const isSandbox = global !== node;
  // A runner hands its sandbox two of the language's classes too.
  const classes = [...borrowedClasses(), ...(isSandbox ? ['ArrayBuffer', 'Uint8Array'] : [])];
  const objects = borrowedObjects(classes, global);
  const { performance } = node;
  const undos = Array.from(objects, (object) => remember(object));
  // Vitest may run several files in one sandbox too, where it makes some classes read-only.
  for (const name of classes.filter((each) => each in global)) {
    Reflect.defineProperty(global, name, { value: Reflect.get(global, name), writable: true });
  }
  undos.push(remember(global, [...classes, ...INSTANCES]));
  if (isSandbox) giveOwnInstances(global, node);
  undos.push(keepReversible(global, objects));

  function end(): void {
    if (loans.end !== end) return;
    loans.end = undefined;
    for (const undo of undos) undo();
    performance.clearMarks();
    performance.clearMeasures();
  }
  return (loans.end = end);
}
