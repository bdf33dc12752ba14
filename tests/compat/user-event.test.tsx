/** What the face for user-event does that the oracle cannot show: its timing, and the shared options. */
import { configure, getConfig, render, screen } from 'furrow/compat/rtl';
import userEvent from 'furrow/compat/user-event';
import * as furrow from 'furrow/dom';
import { useState } from 'react';

furrow.mockDocument();
afterEach(() => jest.useRealTimers());

function Later({ schedule }: { schedule: (focus: () => void) => unknown }) {
  return (
    <>
      <button onClick={() => schedule(() => screen.getByRole('textbox').focus())} />
      <input />
    </>
  );
}

it('lets a pending animation frame run before the next action', async () => {
  render(<Later schedule={(focus) => requestAnimationFrame(focus)} />);
  await userEvent.click(screen.getByRole('button'));
  await userEvent.keyboard('a');
  expect(screen.getByRole('textbox')).toHaveValue('a');
});

it('leaves that frame to a fake clock', async () => {
  jest.useFakeTimers();
  render(<Later schedule={(focus) => requestAnimationFrame(focus)} />);
  await userEvent.click(screen.getByRole('button'));
  await userEvent.keyboard('a');
  expect(screen.getByRole('textbox')).toHaveValue('');
});

it('ends an action after two timeouts in a row, as user-event under React Testing Library does', async () => {
  render(<Later schedule={(focus) => setTimeout(() => setTimeout(focus))} />);
  await userEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('textbox')).toHaveFocus();
});

it('sends nothing until it is awaited', async () => {
  const onKeyDown = jest.fn();
  render(<input autoFocus onKeyDown={onKeyDown} />);
  const typing = userEvent.keyboard('a');
  expect(onKeyDown).not.toHaveBeenCalled();
  await typing;
  expect(onKeyDown).toHaveBeenCalledTimes(1);
});

it('goes through the wrappers that a suite configures', async () => {
  const before = getConfig();
  const [asyncWrapper, eventWrapper] = [jest.fn(before.asyncWrapper), jest.fn(before.eventWrapper)];
  render(<input autoFocus />);
  configure({ asyncWrapper, eventWrapper });
  await userEvent.keyboard('a').finally(() => configure(before));
  expect(asyncWrapper).toHaveBeenCalledTimes(1);
  expect(eventWrapper).toHaveBeenCalled();
});

it('keeps its rules apart from those of furrow/dom in one test', async () => {
  const codes: number[] = [];
  render(<input onKeyDown={(event) => codes.push(event.keyCode)} />);
  await userEvent.type(screen.getByRole('textbox'), 'a');
  await furrow.userEvent.type(screen.getByRole('textbox'), 'a');
  expect(codes).toEqual([0, 65]);
});

it('clears and refills an editable element whose text React renders', async () => {
  function Editor() {
    const [text, setText] = useState('old');
    return (
      <p
        role="textbox"
        contentEditable
        suppressContentEditableWarning
        onBlur={(event) => setText(`${event.target.textContent}!`)}
      >
        {text}
      </p>
    );
  }
  render(<Editor />);
  await userEvent.clear(screen.getByRole('textbox'));
  await userEvent.keyboard('new{Tab}');
  expect(screen.getByRole('textbox').textContent).toBe('new!');
});
