/** Which keys a style has on jsdom. Libraries tell browsers and features apart by them. */
import { styleLibrary, type Style } from '../model/style-library';

let blank: Style | undefined;

/** React DOM asks for such keys as it loads, and jsdom's library is slow to load. */
const OF_OTHER_BROWSERS = /^(Moz|ms|O)[A-Z]|^-(moz|ms|o)-/;

export function isKeyInJsdom(key: string): boolean {
  return !OF_OTHER_BROWSERS.test(key) && key in (blank ??= styleLibrary().create());
}

/** The values that were assigned by key, for each style. */
const assigned = new WeakMap<object, Record<string, unknown>>();

export function noteAssigned(style: object, key: string, value: unknown): void {
  const values = assigned.get(style) ?? {};
  assigned.set(style, values);
  values[key] = value;
}

/**
 * What a key gives when its property has no value. One that jsdom does not know is a plain field
 * there. `toHaveStyle` reads what it expects back from one, so `''` would match every element.
 */
export function emptyValue(style: object, key: string, name: string): unknown {
  const value = assigned.get(style)?.[key];
  const mayBeUnknown = name.startsWith('-') || !!value;
  return mayBeUnknown && !isKeyInJsdom(key) ? value : '';
}
