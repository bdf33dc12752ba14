import { render, screen, userEvent } from 'furrow/native';
import { createRef } from 'react';
import * as ReactNative from 'react-native';

const { requireNativeComponent, Switch, UIManager } = ReactNative;

let error: jest.SpyInstance;
beforeEach(() => void (error = jest.spyOn(console, 'error')));
afterEach(() => error.mockRestore());

function expectCommand(name: string, args: unknown[]) {
  expect(error).not.toHaveBeenCalled();
  expect(UIManager.dispatchViewManagerCommand).toHaveBeenLastCalledWith(
    expect.any(Number),
    name,
    args,
  );
}

test('a switch whose owner declines is told to go back', async () => {
  render(<Switch value />);
  await userEvent.press(screen.getByRole('switch'));
  expectCommand('setValue', [true]);
});

test("a library's own view takes commands", () => {
  const Pager = requireNativeComponent<object>('Pager');
  const { setPage } = ReactNative.codegenNativeCommands<{
    setPage: (ref: unknown, page: number) => void;
  }>({
    supportedCommands: ['setPage'],
  });
  const ref = createRef<never>();
  render(<Pager ref={ref} />);
  setPage(ref.current, 2);
  expectCommand('setPage', [2]);
});
