/** The private part of jsdom: the state that it keeps behind each of its objects. */
import { nodeGlobal } from '../environment/real-globals';
import { versionOf } from './package-version';
import { underSymbol, warnOfPart, type Host } from './private-part';

const JSDOM: Host = {
  name: 'jsdom',
  tested: '20 to 31',
  version: () =>
    /jsdom\/([\d.]+)$/.exec(globalThis.navigator?.userAgent)?.[1] ?? versionOf('jsdom'),
};

interface Bindings {
  implForWrapper?(wrapper: object): unknown;
}

/** Where version 31 has the function that reads the state from a private field. */
const BINDINGS = /[\\/]jsdom[\\/]lib[\\/]generated[\\/]idl[\\/](webidl2js-api|utils)\.js$/;

/** Only the copy that the runner loaded knows its objects, so this asks Node's own cache of modules. */
function throughBindings(value: object): unknown {
  const { cache } = nodeGlobal.process.getBuiltinModule('module').createRequire(`${__dirname}/`);
  return Object.keys(cache)
    .filter((file) => BINDINGS.test(file))
    .map((file) => (cache[file]?.exports as Bindings | undefined)?.implForWrapper?.(value))
    .find(Boolean);
}

/** `undefined` for an object that is not jsdom's. Up to version 30, a symbol leads to it. */
export function jsdomStateOf(value: object): unknown {
  return underSymbol(value, 'impl') ?? throughBindings(value);
}

/** The array that holds the states of a `FileList`'s files. */
export function filesBehind(list: object): unknown[] | undefined {
  const state = jsdomStateOf(list);
  if (Array.isArray(state)) return state;
  const effect =
    'After an upload, the input has its `files`, but no `value`, and its form lacks them.';
  warnOfPart(JSDOM, 'the state behind a `FileList`', effect);
  return undefined;
}
