const load = (): typeof import('furrow/dom') => require('furrow/dom');

function refuse(): never {
  throw new Error('Loaded through Jest.');
}

beforeEach(() => jest.resetModules());

test('large code is compiled where V8 can cache it, not by Jest', () => {
  jest.doMock('../../dist/css-select.code.cjs', refuse);
  expect(
    load()
      .render(<p>Hello</p>)
      .container.querySelector('p')?.textContent,
  ).toBe('Hello');
  expect(() => require('../../dist/css-select.code.cjs')).toThrow('Loaded through Jest.');
});

test("each load runs the code afresh, with the sandbox's own built-ins", () => {
  const first = load();
  jest.resetModules();
  const second = load();
  expect(second.DomElement).not.toBe(first.DomElement);

  const { useState } = require('react');
  const { result } = second.renderHook(() => useState(0));
  expect(result.current).toBeInstanceOf(Array);
  expect(() => second.screen.getByRole('button')).toThrow(Error);
});

test('a test may mock the file system', () => {
  jest.doMock('fs', () => ({ readFileSync: refuse }));
  try {
    expect(load().render(<p>Hello</p>).container.textContent).toBe('Hello');
  } finally {
    jest.dontMock('fs');
  }
});

test('finding the sandbox leaves nothing on the global object', () => {
  load();
  expect(Object.getOwnPropertySymbols(globalThis).map(String)).not.toContain(
    'Symbol(furrow.sandbox)',
  );
});
