import { cssEscape } from '../html/css-escape';

/** jsdom has no `CSS.escape`. jest-dom supplies it as it loads, and kits such as React Aria count on that. */
export function supplyCssEscape(): void {
  const global = globalThis as { CSS?: { escape?: typeof cssEscape } };
  (global.CSS ??= {}).escape ??= cssEscape;
}
