/** A regular expression's own accents and odd spaces must meet the text in its normalized form. */

/** An escape, a class, a run of letters that no quantifier splits, or any other character. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|[\p{L}\p{M}]+(?![*+?{])|./gsu;

const NO_BREAK_SPACE = /\u00A0|\u202F/g;

/** A class that is negated or has a range would come to mean something else. */
function tidyToken(token: string): string {
  if (!token.startsWith('[')) return token.normalize().replace(NO_BREAK_SPACE, ' ');
  return /^\[\^|[\u00A0\u202F]-[^\]]|[^[]-[\u00A0\u202F]/.test(token)
    ? token
    : token.replace(NO_BREAK_SPACE, ' ');
}

/** The pattern, and if it differs, the one whose literal text is normalized. */
export function formsOf(pattern: RegExp): RegExp[] {
  const { source, flags } = pattern;
  if (!/[^ -~]/.test(source)) return [pattern];
  const tidy = source.replace(TOKEN, tidyToken);
  return tidy === source ? [pattern] : [pattern, new RegExp(tidy, flags)];
}
