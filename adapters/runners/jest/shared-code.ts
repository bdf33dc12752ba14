/**
 * Jest 30 compiles each module with `vm.compileFunction`, anew for every test file. A `vm.Script`
 * is compiled once and can run in any sandbox. Only the bytecode is shared: each sandbox runs it
 * afresh, with its own globals and modules.
 */
import vm, { type CompileFunctionOptions, type Context } from 'node:vm';

const compileFunction = vm.compileFunction;

/** The sandboxes that take part, each with its test file, which no other will load. */
const testFiles = new WeakMap<Context, string>();

const scripts = new Map<string, { code: string; parameters: string; script: vm.Script }>();

/** A native `import()` must reach the loader of its own sandbox, and a script has only one. */
const MAY_IMPORT = /\bimport\s*(\(|\.|\/[*/])/;
const canImport = 'SourceTextModule' in vm;

export function shareCodeWith(sandbox: Context, testFile: string): void {
  testFiles.set(sandbox, testFile);
  vm.compileFunction = compileOnce as typeof compileFunction;
}

function compileOnce(
  code: string,
  names: string[] = [],
  options?: CompileFunctionOptions,
): unknown {
  const { parsingContext: sandbox, filename } = options ?? {};
  const testFile = sandbox && testFiles.get(sandbox);
  const script =
    testFile && filename && filename !== testFile && scriptFor(filename, code, names.join(', '));
  return script ? script.runInContext(sandbox) : compileFunction(code, names, options);
}

function scriptFor(filename: string, code: string, parameters: string): vm.Script | undefined {
  const known = scripts.get(filename);
  if (known?.code === code && known.parameters === parameters) return known.script;
  if (canImport && MAY_IMPORT.test(code)) return undefined;

  try {
    // The wrapper gets a line of its own, so that stacks keep their lines and columns.
    const script = new vm.Script(`(function (${parameters}) {\n${code}\n})`, {
      filename,
      lineOffset: -1,
      // Never called. With it, an `import()` fails as it does in Jest, naming the flag it needs.
      ...(!canImport && { importModuleDynamically: (): never => undefined as never }),
    });
    scripts.set(filename, { code, parameters, script });
    return script;
  } catch {
    // Jest explains a syntax error, and takes a file that begins with `#!`.
    return undefined;
  }
}
