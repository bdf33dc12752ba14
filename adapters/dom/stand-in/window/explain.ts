const MOCKED =
  /^(document|window|self|location|history|navigator|alert|confirm|prompt|(local|session)Storage|getComputedStyle|(request|cancel)AnimationFrame|Node|(HTML\w*|SVG)?Element|[A-Z]\w*Event)$/;
const UNMOCKED =
  /^(DOMParser|DataTransfer|FileReader|Image|NodeFilter|XMLHttpRequest|matchMedia|getSelection|customElements|[A-Z]\w*Observer)$/;

/** Advice for code that reaches for a browser's global where there is none. */
export function explain({ name, message }: Error): string | undefined {
  const [, missing = ''] =
    (name === 'ReferenceError' && /^(\w+) is not defined/.exec(message)) || [];
  if (MOCKED.test(missing)) {
    return (
      `This test runs without a DOM, so there is no \`${missing}\`. Call \`mockDocument()\` from ` +
      "'furrow/dom' first, for a minimal one, or run the file in the jsdom environment with a " +
      '`@jest-environment jsdom` docblock.'
    );
  }
  if (!UNMOCKED.test(missing)) return undefined;
  return (
    `\`${missing}\` is a part of the browser that Furrow does not stand in for. Put a mock of it ` +
    'on `globalThis`, or run the file in an environment that has it.'
  );
}
