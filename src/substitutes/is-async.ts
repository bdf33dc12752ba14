/** Tells an `async` function without calling it, also once a compiler has rewritten it. */

/**
 * A function's source, up to what it returns first. Only the unpacking of arguments may come
 * before that: no inner function, and no hook.
 */
const HEAD =
  /^[^(){]*?(?:\([^()]*\)\s*)?(?:=>(?!\s*\{)|(?:=>\s*)?\{(?:(?!function|=>|\buse(?:[A-Z]|\b))[^])*?\breturn)\s*(?:\/\*[^*]*\*\/\s*)?/;

/** What a rewritten function returns there. */
const PROMISES = [
  // TypeScript, esbuild, SWC and Babel: a call of the helper.
  /^(?:\(0, ?)?[\w$.]*(?:__awaiter|__async|_async_?to_?generator)[\w$.]*\)?\(/i,
  // What the helper makes of a generator, and what `mockResolvedValue` makes.
  /^(?:new Promise|[\w$.]*Promise\.(?:resolve|reject))\(/,
];

/** Babel and SWC may pass the call on to a wrapped generator, called `_ref` or after the function. */
const FORWARD =
  /^function ?([\w$]*)\([^()]*\)\s*\{\s*return _(?:ref|\1)\d*\.apply\(this, ?arguments\);?\s*\}$/;

function isRewritten(source: string): boolean {
  if (FORWARD.test(source)) return true;
  const head = HEAD.exec(source)?.[0];
  return head !== undefined && PROMISES.some((form) => form.test(source.slice(head.length)));
}

interface Mock {
  _isMockFunction?: unknown;
  getMockImplementation?: () => unknown;
}

const known = new WeakMap<object, boolean>();

export function isAsync(type: unknown): boolean {
  if (typeof type !== 'function') return false;
  let answer = known.get(type);
  if (answer !== undefined) return answer;

  // A mock can be given another implementation at any time, so its answer is not kept.
  const mock = type as Mock;
  if (mock._isMockFunction === true) return isAsync(mock.getMockImplementation?.());

  answer = Reflect.get(type, Symbol.toStringTag) === 'AsyncFunction' || isRewritten(String(type));
  known.set(type, answer);
  return answer;
}
