import { render, renderHook } from 'furrow/dom';

function warningsOf(action: () => unknown) {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  action();
  const messages = warn.mock.calls.flat();
  warn.mockRestore();
  return messages;
}

test.each([
  ['wraper', 'wrapper'],
  ['Wrapper', 'wrapper'],
  ['strictMode', 'strict'],
  ['reactStrictMode', 'strict'],
  ['createNodeMock', 'mockRef'],
  ['stubs', 'stub'],
])('the render option `%s` gets a warning that names `%s`', (name, nearest) => {
  expect(warningsOf(() => render(<p />, { [name]: true }))).toEqual([
    `\`render\` has no option \`${name}\`, and ignores it. The nearest that it has is \`${nearest}\`.`,
  ]);
});

test("an option of React Testing Library's leads to the face", () => {
  const [warning] = warningsOf(() => render(<p />, { container: {} } as never));
  expect(warning).toContain('The `render` of `furrow/compat/rtl` takes it.');
});

test('known options, and those that are undefined, get none', () => {
  const options = { strict: true, initialProps: 1, container: undefined };
  expect(warningsOf(() => renderHook(() => {}, options))).toEqual([]);
});
