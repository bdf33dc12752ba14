/** The set of the words in a text. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** A prop's value as text, as React DOM coerces it. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'function' || typeof value === 'symbol' ? '' : String(value);
}
