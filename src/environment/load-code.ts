/**
 * Loads the large files of the build: see `scripts/build/output.ts`.
 *
 * Jest compiles each module anew for every test file, in a form that V8 does not cache. A `Script`
 * is compiled once, and its bytecode is shared among sandboxes. Each sandbox still runs the
 * code afresh, with its own built-ins, so no state passes from one test file to the next.
 */
import { isContext, runInThisContext, Script, type Context } from 'node:vm';

type Wrapper = (
  module: { exports: unknown },
  exports: unknown,
  require: NodeJS.Require,
  folder: string,
) => void;

type Scripts = Map<string, { changed: number; script: Script }>;

const SCRIPTS = Symbol.for('furrow.scripts');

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

const sandbox = findSandbox();

/** Node's modules are taken from here: in the sandbox, a test may have mocked them. */
const outside = runInThisContext('globalThis') as typeof globalThis & { [SCRIPTS]?: Scripts };

/** The process keeps each script, for as long as its file stays the same. */
function scriptOf(path: string): Script {
  const { readFileSync, statSync } = outside.process.getBuiltinModule('fs');
  const filename = outside.process.getBuiltinModule('path').join(__dirname, path);
  const scripts: Scripts = (outside[SCRIPTS] ??= new outside.Map());
  const { ctimeMs: changed } = statSync(filename);
  const known = scripts.get(filename);
  if (known?.changed === changed) return known.script;

  const code = readFileSync(filename, 'utf8');
  const source = `(function (module, exports, require, __dirname) {${code}\n})`;
  const script = new Script(source, { filename });
  // An object that was made in here would keep this whole sandbox alive.
  scripts.set(filename, outside.Object.assign(new outside.Object(), { changed, script }));
  return script;
}

/** The exports of a CommonJS file in this folder. Outside a sandbox, this is `require`. */
export function loadCode(path: string): unknown {
  if (!sandbox) return require(path);

  const run = scriptOf(path).runInContext(sandbox) as Wrapper;
  const loaded = { exports: {} };
  run(loaded, loaded.exports, require, __dirname);
  return loaded.exports;
}

/** The same for a file that only turns text into data. One copy serves all sandboxes, and stays warm. */
export function loadOnce(path: string): unknown {
  return outside.process.getBuiltinModule('module').createRequire(__filename)(path);
}
