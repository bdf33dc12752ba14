/** @jest-environment jsdom */
/** What a suite does before or after Furrow's entries are loaded stands, as it does without them. */
type Pure = typeof import('furrow/compat/rtl/pure');

beforeAll(() => jest.resetModules());
afterEach(() => jest.resetModules());

// The preset has this entry stand for jest-dom.
require('furrow/compat/rtl/jest');

test('a test can import jest-dom again, after a reset of the modules', () => {
  require('furrow/compat/rtl/jest');
  expect(document.body).toBeInTheDocument();
});

test('an option that was set on the library itself stays', () => {
  (require('@testing-library/dom') as Pure).configure({ testIdAttribute: 'data-qa' });
  const { render } = require('furrow/compat/rtl/pure') as Pure;
  expect(render(<p data-qa="own" />).getByTestId('own')).toBeVisible();
});

test('React DOM is loaded with the library, and so after the polyfills of a suite', () => {
  require('furrow/compat/rtl/dom');
  const inject = jest.fn();
  Reflect.set(globalThis, '__REACT_DEVTOOLS_GLOBAL_HOOK__', { supportsFiber: true, inject });
  jest.spyOn(console, 'info').mockImplementationOnce(() => {});
  require('furrow/compat/rtl/pure');
  Reflect.deleteProperty(globalThis, '__REACT_DEVTOOLS_GLOBAL_HOOK__');
  expect(inject).toHaveBeenCalledWith(
    expect.objectContaining({ rendererPackageName: 'react-dom' }),
  );
});

test('user-event 13 keeps its `specialChars`', () => {
  const specialChars = { enter: '{enter}' };
  jest.doMock('@testing-library/user-event', () => ({ default: {}, specialChars }));
  expect(require('furrow/compat/user-event').specialChars).toBe(specialChars);
  jest.dontMock('@testing-library/user-event');
});
