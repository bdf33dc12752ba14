import { mockDocument, render, userEvent } from 'furrow/dom';

mockDocument();
// happy-dom has a clipboard of its own.
Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true });
const user = userEvent.setup();
const stub = Object.getOwnPropertyDescriptor(navigator, 'clipboard')!;
afterEach(() => void Object.defineProperty(navigator, 'clipboard', stub));

it('pastes what a component wrote, and lets it read what the user copied', async () => {
  const { root } = render(<input onClick={() => navigator.clipboard.writeText('é😀')} />);
  await user.click(root);
  await user.paste();
  await user.keyboard('!{Control>}ac{/Control}');
  expect(root.value).toBe('é😀!');
  expect(await navigator.clipboard.readText()).toBe('é😀!');
});

it('is empty again in the next test', async () => {
  expect(await navigator.clipboard.read()).toEqual([]);
});

it('keeps each format that a handler gives, unless writeToClipboard is off', async () => {
  const pasted: string[] = [];
  render(
    <input
      autoFocus
      onCopy={(event) => {
        event.clipboardData.setData('text/html', '<b>a</b>');
        event.preventDefault();
      }}
      onPaste={({ clipboardData }) => pasted.push(clipboardData.getData('text/html'))}
    />,
  );
  for (const writeToClipboard of [false, true]) {
    await user.copy({ writeToClipboard });
    await user.paste();
  }
  expect(pasted).toEqual(['', '<b>a</b>']);
});

it('gives way to a mock, and still pastes what it copied', async () => {
  const mock = { writeText: jest.fn() };
  Object.assign(navigator, { clipboard: mock });
  const { root } = render(<input />);
  await userEvent.setup().type(root, 'ab{Control>}axvv');
  expect(navigator.clipboard).toBe(mock);
  expect(root.value).toBe('abab');
});
