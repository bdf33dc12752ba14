/**
 * Jest 30 compiles each module with `vm.compileFunction`, anew for every test file. A `vm.Script`
 * is compiled once and can run in any sandbox. Only the bytecode is shared: each sandbox runs it
 * afresh, with its own globals and modules.
 */
import vm, { type CompileFunctionOptions, type Context } from 'node:vm';

import type { StoredCode } from './stored-code';

const compileFunction = vm.compileFunction;

interface Sharer {
  /** No other sandbox will load it. */
  readonly testFile: string;
  readonly store: StoredCode | undefined;
}

const sharers = new WeakMap<Context, Sharer>();

const scripts = new Map<string, { code: string; parameters: string; script: vm.Script }>();

/** A native `import()` must reach the loader of its own sandbox. A script has one, and bytecode none. */
const MAY_IMPORT = /\bimport\s*(\(|\.|\/[*/])/;
/** Code that is made from text imports through the loader of the module that made it. */
const MAY_EVALUATE = /\beval\b|\b(Async)?Function\s*\(/;
const canImport = 'SourceTextModule' in vm;

export function shareCodeWith(sandbox: Context, sharer: Sharer): void {
  sharers.set(sandbox, sharer);
  vm.compileFunction = compileOnce as typeof compileFunction;
}

function compileOnce(
  code: string,
  names: string[] = [],
  options?: CompileFunctionOptions,
): unknown {
  const { parsingContext: sandbox, filename } = options ?? {};
  const sharer = sandbox && sharers.get(sandbox);
  const isShared = sharer && filename && filename !== sharer.testFile;
  const script = isShared && scriptFor(filename, code, names.join(', '), sharer);
  return script ? script.runInContext(sandbox) : compileFunction(code, names, options);
}

function scriptFor(
  filename: string,
  code: string,
  parameters: string,
  { store }: Sharer,
): vm.Script | undefined {
  const known = scripts.get(filename);
  if (known?.code === code && known.parameters === parameters) return known.script;
  const mayImport = MAY_IMPORT.test(code);
  if (canImport && (mayImport || MAY_EVALUATE.test(code))) return undefined;

  // The wrapper gets a line of its own, so that stacks keep their lines and columns.
  const source = `(function (${parameters}) {\n${withoutInlineMap(code)}\n})`;
  const options = {
    filename,
    lineOffset: -1,
    // Never called. With it, an `import()` fails as it does in Jest, naming the flag it needs.
    ...(!canImport && { importModuleDynamically: (): never => undefined as never }),
  };
  try {
    const script =
      store && !mayImport ? store.compile(source, options) : new vm.Script(source, options);
    scripts.set(filename, { code, parameters, script });
    return script;
  } catch {
    // Jest explains a syntax error, and takes a file that begins with `#!`.
    return undefined;
  }
}

/** The map is most of Babel's output, and V8 would keep it twice. Only a debugger reads it from here. */
function withoutInlineMap(code: string): string {
  const start = code.lastIndexOf('\n') + 1;
  return /^\/\/# sourceMappingURL=data:[\w/;=,+-]*$/.test(code.slice(start))
    ? code.slice(0, start)
    : code;
}
