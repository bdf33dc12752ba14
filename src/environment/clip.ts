/** How many characters of one value a message shows. */
export const VALUE_LIMIT = 1000;

/** The start of a text that is too long for a message, and how much more there is. */
export function clip(text: string, limit = VALUE_LIMIT): string {
  if (text.length <= limit) return text;
  const kept = text.slice(0, limit).replace(/[\uD800-\uDBFF]$/, '');
  return `${kept}… (${text.length - kept.length} more characters)`;
}
