/** A prop as text. Components pass on labels of any kind, such as an element: those say nothing. */
export function propText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value : undefined;
}
