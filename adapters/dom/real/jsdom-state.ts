/** jsdom keeps the state of each of its objects out of a script's reach. This is the way to it. */
import { runInThisContext } from 'node:vm';

interface Bindings {
  implForWrapper?(wrapper: object): unknown;
}

/** Where version 31 has the function that reads the state from a private field. */
const BINDINGS = /[\\/]jsdom[\\/]lib[\\/]generated[\\/]idl[\\/](webidl2js-api|utils)\.js$/;

/** Up to version 30, a symbol leads to it. */
function behindSymbol(value: object): unknown {
  const key = Object.getOwnPropertySymbols(value).find((each) => each.description === 'impl');
  return key ? Reflect.get(value, key) : undefined;
}

/** Only the copy that the runner loaded knows its objects, so this asks Node's own cache of modules. */
function throughBindings(value: object): unknown {
  const outside = runInThisContext('process') as NodeJS.Process;
  const { cache } = outside.getBuiltinModule('module').createRequire(`${__dirname}/`);
  return Object.keys(cache)
    .filter((file) => BINDINGS.test(file))
    .map((file) => (cache[file]?.exports as Bindings | undefined)?.implForWrapper?.(value))
    .find(Boolean);
}

/** `undefined` for an object that is not jsdom's. */
export function jsdomStateOf(value: object): unknown {
  return behindSymbol(value) ?? throughBindings(value);
}
