/**
 * Loads the large files of the build: see `scripts/build/output.ts`.
 *
 * Jest compiles each module anew for every test file, in a form that V8 does not cache. V8 does cache
 * a `Script`, by its source, and shares its bytecode among sandboxes. Each sandbox still runs the
 * code afresh, with its own built-ins, so no state passes from one test file to the next.
 */
import { isContext, runInThisContext, Script, type Context } from 'node:vm';

type Wrapper = (
  module: { exports: unknown },
  exports: unknown,
  require: NodeJS.Require,
  folder: string,
) => void;

/** The object by which `node:vm` knows the sandbox that this code runs in, if there is one. */
function findSandbox(): Context | undefined {
  // Node keeps a sandbox's globals on that object, so it is the `this` of a getter among them.
  let sandbox: Context | undefined;
  const probe = Symbol('furrow.sandbox');
  Object.defineProperty(globalThis, probe, {
    configurable: true,
    get(this: object): void {
      sandbox = isContext(this) ? this : undefined;
    },
  });
  Reflect.get(globalThis, probe);
  Reflect.deleteProperty(globalThis, probe);
  return sandbox;
}

/** The exports of a CommonJS file in this folder. Outside a sandbox, this is `require`. */
export function loadCode(path: string): unknown {
  const sandbox = findSandbox();
  if (!sandbox) return require(path);

  // From outside the sandbox, where a test may have mocked the module.
  const { readFileSync } = (runInThisContext('process') as NodeJS.Process).getBuiltinModule('fs');
  const filename = require.resolve(path);
  const source = `(function (module, exports, require, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  const run = new Script(source, { filename }).runInContext(sandbox) as Wrapper;
  const loaded = { exports: {} };
  run(loaded, loaded.exports, require, __dirname);
  return loaded.exports;
}
