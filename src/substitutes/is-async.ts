/** Tells an `async` function without calling it, also once a compiler has rewritten it. */

/** A function's source, up to the first thing that it returns with nothing done before. */
const HEAD =
  /^[^(){]*?(?:\([^()]*\)\s*)?(?:=>|(?:=>\s*)?\{\s*(?:var \w+ ?= ?this,\s*\w+ ?= ?arguments;\s*)?return)\s*(?:\/\*[^*]*\*\/\s*)?/;

/** What a rewritten function returns there. */
const PROMISES = [
  // Babel and SWC: a call of the generator that a helper has wrapped.
  /^_[\w$]+\.apply\(this, ?arguments\)/,
  // TypeScript, esbuild, SWC and Babel: a call of the helper.
  /^(?:\(0, ?)?[\w$.]*(?:__awaiter|__async|_async_?to_?generator)[\w$.]*\)?\(/i,
  // The wrapped generator itself, and what `mockResolvedValue` makes.
  /^(?:new Promise|[\w$.]*Promise\.(?:resolve|reject))\(/,
];

function isRewritten(source: string): boolean {
  const head = HEAD.exec(source)?.[0];
  return head !== undefined && PROMISES.some((form) => form.test(source.slice(head.length)));
}

interface Mock {
  getMockImplementation?: () => unknown;
}

const known = new WeakMap<object, boolean>();

export function isAsync(type: unknown): boolean {
  if (typeof type !== 'function') return false;
  let answer = known.get(type);
  if (answer !== undefined) return answer;

  // A mock can be given another implementation at any time, so its answer is not kept.
  const { getMockImplementation } = type as Mock;
  if (getMockImplementation) return isAsync(getMockImplementation.call(type));

  answer = Reflect.get(type, Symbol.toStringTag) === 'AsyncFunction' || isRewritten(String(type));
  known.set(type, answer);
  return answer;
}
