import { mockDocument, render, screen, userEvent } from 'furrow/dom';
import { useEffect, useState } from 'react';

beforeEach(() => void mockDocument());
afterEach(() => mockDocument().restore());

const heard = jest.fn();
const listen = () => document.addEventListener('selectionchange', heard, { once: true });
beforeEach(() => void heard.mockClear());

function Editor() {
  const [isActive, setActive] = useState(false);
  useEffect(() => {
    if (isActive) listen();
  }, [isActive]);
  return <input onClick={() => setActive(true)} />;
}

test.each([
  ['a later handler', <input key="" onClick={listen} />],
  ['an effect', <Editor key="" />],
  ['a promise', <input key="" onClick={() => Promise.resolve().then(listen)} />],
  ['an earlier timer', <input key="" onMouseDown={() => setTimeout(listen)} />],
])("a click's `selectionchange` reaches a listener that %s adds", async (_, field) => {
  render(field);
  await userEvent.click(screen.getByRole('textbox'));
  expect(heard).toHaveBeenCalledTimes(1);
});

test('one that nobody hears leaves no timer for an action to wait for', async () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const { root } = render(<input />);
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise(setImmediate);
  const before = timers();
  (root.domNode as HTMLElement).focus();
  await new Promise(setImmediate);
  expect(timers()).toBeLessThanOrEqual(before);
});
