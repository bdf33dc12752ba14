/** `navigator` and `screen`, with jsdom's values. */
import { nodeGlobal } from '#core';

import { watchForMisses } from './missing-members';

/** MUI and Floating UI look for jsdom here, to learn that nothing has a size. */
export const USER_AGENT = `Mozilla/5.0 (${process.platform}) AppleWebKit/537.36 (KHTML, like Gecko) Furrow (like jsdom/26)`;

/** A class of one instance, whose facts are getters on its prototype, where a test can spy on them. */
function withGetters(name: string, facts: Record<string, unknown>): new () => object {
  const Facts = Object.defineProperty(class {}, 'name', { value: name });
  for (const [key, value] of Object.entries(facts)) {
    Object.defineProperty(Facts.prototype, key, {
      configurable: true,
      enumerable: true,
      get: () => value,
      // Tests assign these, as in `navigator.onLine = false`.
      set(this: object, own: unknown): void {
        Object.defineProperty(this, key, { configurable: true, enumerable: true, get: () => own });
      },
    });
  }
  return Facts;
}

function emptyList(): object {
  return { length: 0, item: () => null, namedItem: () => null, [Symbol.iterator]: [].values };
}

export function deviceMembers(userAgent: string): Record<string, unknown> {
  const Navigator = withGetters('Navigator', {
    userAgent,
    appCodeName: 'Mozilla',
    appName: 'Netscape',
    appVersion: '4.0',
    product: 'Gecko',
    productSub: '20030107',
    vendor: 'Apple Computer, Inc.',
    vendorSub: '',
    platform: '',
    language: 'en-US',
    languages: Object.freeze(['en-US', 'en']),
    onLine: true,
    cookieEnabled: true,
    hardwareConcurrency: nodeGlobal.process.getBuiltinModule('os').availableParallelism(),
    plugins: emptyList(),
    mimeTypes: emptyList(),
  });
  Object.assign(Navigator.prototype, { javaEnabled: () => false });
  watchForMisses(Navigator.prototype as object, 'navigator');
  const Screen = withGetters('Screen', {
    width: 0,
    height: 0,
    availWidth: 0,
    availHeight: 0,
    colorDepth: 24,
    pixelDepth: 24,
  });
  return { Navigator, navigator: new Navigator(), Screen, screen: new Screen() };
}
