/** Reads from a regular expression the plain texts that any match of it must contain. */

/** `g` and `y` carry state from one name to the next, and `u` with `i` folds case in its own way. */
const PLAIN_FLAGS = /^[dims]*$|^[dms]*u$/;

/** An escape, a class, a count, or one character. */
const TOKENS = /\\.|\[(?:\\.|[^\]\\])*\]|\{\d+,?\d*\}|./gs;

/** An escape that goes on after its letter, such as `\u00e9`, or that refers to a group. */
const LONG_ESCAPE = /^\\[\dckpPux]/;
const OPTIONAL = /^(?:[?*]|\{.+)$/;
const LITERAL = /^(?:\\[^a-zA-Z\uD800-\uDFFF]|[^\\.^$+()|\uD800-\uDFFF])$/;

/**
 * One list for each branch: `/^save (all)? files?|ok/` gives `save `, ` file`, and `ok`. Groups and
 * classes are passed over. Gives nothing for a pattern that it cannot be sure of.
 */
export function literalsOf({ source, flags }: RegExp): string[][] | undefined {
  const tokens = source.match(TOKENS) ?? [];
  if (!PLAIN_FLAGS.test(flags) || tokens.some((token) => LONG_ESCAPE.test(token))) return undefined;

  let texts = [''];
  const branches = [texts];
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    if (token === '(') depth += 1;
    if (token === ')') depth -= 1;
    if (depth > 0) continue;

    const isNeeded = !OPTIONAL.test(token) && !OPTIONAL.test(tokens[at + 1] ?? '');
    if (token === '|') branches.push((texts = ['']));
    else if (isNeeded && LITERAL.test(token)) texts[texts.length - 1] += token.slice(-1);
    else texts.push('');
  }
  return branches.map((branch) => branch.filter(Boolean));
}
