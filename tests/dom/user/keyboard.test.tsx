import { render, screen, userEvent } from 'furrow/dom';
import { useState, type ReactElement } from 'react';

import { since } from '../../conformance/react/fixtures';
import { environment, isBrowser, itWhere } from '../../pages';
import { rejection } from '../../thrown';

async function typed(element: ReactElement, text: string | number) {
  const { root } = render(element);
  await userEvent.type(root, text);
  return root.value;
}

describe('text', () => {
  it('is typed one whole character to a key', async () => {
    const keys: string[] = [];
    const text = 'é\u00a0👩‍👩‍👧🇫🇷e\u0301';
    expect(await typed(<input onKeyDown={(event) => keys.push(event.key)} />, text)).toBe(text);
    expect(keys).toEqual(['é', '\u00a0', '👩‍👩‍👧', '🇫🇷', 'e\u0301']);
  });

  it.each([
    ['deletes a whole emoji', <input />, 'a👍🏽{Backspace}', 'a'],
    ['steps over a whole emoji', <input />, '👍🏽{ArrowLeft}a{Delete}', 'a'],
    ['cuts no emoji in half at maxLength', <input maxLength={2} />, 'a👍b', 'ab'],
    ['may be a number', <input />, 1.5, '1.5'],
    ['may be empty', <input defaultValue="a" />, '', 'a'],
    ['takes any line break for Enter', <textarea />, 'a\nb\r\nc', 'a\nb\nc'],
    [
      'has Home and End keep to the line',
      <textarea />,
      'a\nb{Home}1{ArrowLeft}{ArrowLeft}{Home}{End}2',
      'a2\n1b',
    ],
    ['is selected with Shift', <input />, 'abcd{Shift>}{ArrowLeft>3/}{ArrowRight}{/Shift}x', 'abx'],
    [
      'follows Shift for a key named by its code',
      <input />,
      '{Shift>}[KeyA][Digit1]{/Shift}[KeyA]',
      'A!a',
    ],
    ['keeps a space inside a URL', <input type="url" />, 'a b', 'a b'],
    ['loses only its accent to Backspace', <input />, 'e\u0301{Backspace}', 'e'],
    ['is not typed with Meta held', <input />, '{Meta>}b{/Meta}', ''],
    ['is cut and pasted with shortcuts', <input />, 'ab{Control>}axvv', 'abab'],
    ['takes names in any case, and the short ones', <input />, 'a{space}b{backspace}{Esc}', 'a '],
    ['takes a closing bracket as it is', <input />, '{{a}[[b]', '{a}[b]'],
    [
      'overwrites a date',
      <input type="date" defaultValue="2020-01-01" />,
      '2021-02-03',
      '2021-02-03',
    ],
    [
      'steps a number within its limits',
      <input type="number" max={0.3} step={0.1} />,
      '{ArrowUp>5/}{ArrowDown}',
      '0.2',
    ],
    // happy-dom gives a slider no value of its own.
    [
      'steps a slider',
      <input type="range" defaultValue={environment === 'happy-dom' ? 50 : undefined} />,
      '{ArrowRight}{ArrowUp}',
      '52',
    ],
    [
      'steps through options',
      <select>
        <option>a</option>
        <option disabled>b</option>
        <option>c</option>
      </select>,
      '{ArrowDown>2/}',
      'c',
    ],
  ])('%s', async (_, element, text, expected) => {
    expect(await typed(element, text)).toBe(expected);
  });

  it('can be a decimal in an input that keeps a number', async () => {
    function Amount() {
      const [amount, setAmount] = useState(1);
      return (
        <input
          type="number"
          value={amount}
          onChange={(event) => setAmount(Number(event.target.value))}
        />
      );
    }
    expect(await typed(<Amount />, '.05')).toBe('1.05');
  });

  it('begins at a given selection', async () => {
    const { root } = render(<input defaultValue="abcd" />);
    await userEvent.type(root, 'x', { initialSelectionStart: 1, initialSelectionEnd: 3 });
    expect(root.value).toBe('axd');
  });

  it('is pasted into one line with spaces for its breaks', async () => {
    const { root } = render(<input autoFocus />);
    await userEvent.paste('a\r\nb');
    expect(root.value).toBe('a b');
  });
});

it('gives the legacy key codes, and lets onBeforeInput refuse a character', async () => {
  const codes: number[] = [];
  const element = (
    <input
      onKeyDown={(event) => codes.push(event.keyCode)}
      onBeforeInput={(event) => event.data === '1' && event.preventDefault()}
    />
  );
  expect(await typed(element, 'a1{Escape}')).toBe('a');
  expect(codes).toEqual([65, 49, 27]);
});

itWhere(!environment || isBrowser, 'neither knows which dialog is modal')(
  'Escape closes a modal dialog, unless it has `closedby="none"`',
  async () => {
    const { root } = render(<dialog />);
    const dialog = root.domNode as HTMLDialogElement;
    dialog.setAttribute('closedby', 'none');
    dialog.showModal();
    await userEvent.keyboard('{Escape}');
    expect(dialog.open).toBe(true);
    dialog.removeAttribute('closedby');
    await userEvent.keyboard('{Escape}');
    expect(dialog.open).toBe(false);
  },
);

it('reaches a native listener, or onSelect, where no key handler is', async () => {
  const [listener, onSelect] = [jest.fn(), jest.fn()];
  const { root } = render(
    <p onSelect={onSelect}>
      <input autoFocus defaultValue="ab" />
    </p>,
  );
  root.addEventListener('keypress', listener);
  await userEvent.keyboard('c{Shift>}{ArrowLeft}');
  expect(listener).toHaveBeenCalledTimes(1);
  // The caret as it was at the first key, the caret after it, and the selection.
  expect(onSelect).toHaveBeenCalledTimes(3);
});

it('sends a native change once the user leaves a field', async () => {
  const listener = jest.fn();
  const { root } = render(<input />);
  root.addEventListener('change', listener);
  await userEvent.type(root, 'ab');
  expect(listener).not.toHaveBeenCalled();
  await userEvent.tab();
  expect(listener).toHaveBeenCalledTimes(1);
});

itWhere(since('19'), 'React 18 has no inert')(
  'tabs past what is hidden or inert, and on from the last click',
  async () => {
    render(
      <>
        <button />
        <p>Text</p>
        <button hidden />
        <div style={{ visibility: 'hidden' }}>
          <button />
        </div>
        <div inert>
          <button />
        </div>
        <details>
          <summary tabIndex={-1} />
          <button />
        </details>
        <button>Last</button>
      </>,
    );
    const user = userEvent.setup();
    await user.click(screen.getByText('Text'));
    await user.tab();
    expect(screen.getByText('Last')).toHaveFocus();
  },
);

it('holds a key from one call to the next only for a user from setup', async () => {
  const held: boolean[] = [];
  const { root } = render(<button onClick={(event) => held.push(event.shiftKey)} />);
  for (const user of [userEvent, userEvent.setup()]) {
    await user.keyboard('{Shift>}');
    await user.click(root);
  }
  expect(held).toEqual([false, true]);
});

describe('a mistake', () => {
  it.each([
    ['a{Entr}', 'Unknown key `{Entr}` in "a{Entr}". Name a key as `event.key` does'],
    ['[Nope]', 'Unknown key `[Nope]`'],
    ['{constructor}', 'Unknown key `{constructor}`'],
    ['{"a":1}', 'To type `{` itself, write it twice: `{{`.'],
    ['a{Enter', 'The `{` in "a{Enter" is never closed.'],
    [undefined, '`type` expects the text to type, but got undefined.'],
  ])('in %s is named before any key goes down', async (text, message) => {
    const { root } = render(<input />);
    const error = await rejection(userEvent.type(root, text as string));
    expect(error.message).toContain(message);
    expect(error.stack).toContain(__filename);
    expect(root.value).toBe('');
  });

  it.each([
    [<p />, 'it holds no text that a user could edit'],
    [<input readOnly />, 'it is read-only'],
    [<input disabled />, 'it is disabled'],
    [<input hidden />, 'it does not take the focus'],
  ])('with clear says why the element cannot be cleared', async (element, reason) => {
    await expect(userEvent.clear(render(element).root)).rejects.toThrow(reason);
  });

  it('with paste says that it takes no element', async () => {
    await expect(userEvent.paste(render(<input />).root as any)).rejects.toThrow(
      'It pastes into the element that has the focus',
    );
  });
});
