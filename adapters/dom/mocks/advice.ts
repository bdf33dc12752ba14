/** Names the mock in an error about a part of the browser that neither page has. */
import { adviseAtOnce } from '#core';

const MISSING =
  /\b(matchMedia|ResizeObserver|IntersectionObserver)\)? is not (?:defined|a function|a constructor)/;

adviseAtOnce('dom.mocks', ({ message }) => {
  const [, name] = MISSING.exec(message) ?? [];
  if (!name || typeof Reflect.get(globalThis, name) === 'function') return undefined;
  const mock = name === 'matchMedia' ? 'mockViewport' : 'mockLayout';
  return (
    `This page has no \`${name}\`. Call \`${mock}()\` from 'furrow/dom' in the test or in ` +
    '`beforeEach`, before you render. Put a mock of it on `globalThis` in a set-up file only if a ' +
    'module needs it as it loads.'
  );
});
