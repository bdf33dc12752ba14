import { useRef } from 'react';

import { Box, Field, Radios } from './controls';
import type { Scenario } from './recorder';

function typing(ui: Scenario['ui'], text: string): Scenario {
  return {
    ui,
    async act({ user, get }, log) {
      await user.type(get('a'), text);
      log(`selection ${get('a').selectionStart}-${get('a').selectionEnd}`);
    },
  };
}

function pressing(ui: Scenario['ui'], keys: string): Scenario {
  return { ui, act: ({ user }) => user.keyboard(keys) };
}

function Code() {
  const next = useRef<HTMLInputElement>(null);
  return (
    <>
      <input id="a" onChange={() => next.current!.focus()} />
      <input id="b" ref={next} />
    </>
  );
}

export const keyboardScenarios: Record<string, Scenario> = {
  'typing in an input': typing(() => <input id="a" defaultValue="x" />, 'Hi, 1!'),
  'typing in a controlled input': typing(() => <Field id="a" />, 'ab{ArrowLeft}cd'),
  'an input that never changes': typing(
    () => <Field id="a" initial="x" accept={() => 'x'} />,
    'ab',
  ),
  'an input that rewrites its text': typing(
    () => <Field id="a" accept={(text) => text.toUpperCase()} />,
    'ab{Home}cd',
  ),
  'editing keys': typing(
    () => <input id="a" />,
    'abcd{Backspace}{ArrowLeft}{ArrowLeft}{Delete}x{Home}{Backspace}y{End}{Delete}z',
  ),
  'selecting all and typing over it': typing(
    () => <Field id="a" initial="old" />,
    '{Control>}a{/Control}n',
  ),
  'a held key': typing(() => <input id="a" />, '{a>3/}[KeyB]{{[['),
  'a key left held': typing(() => <input id="a" />, '{Shift>}A'),
  'lines in a textarea': typing(() => <Field as="textarea" id="a" />, 'a{Enter}b'),
  maxLength: typing(() => <input id="a" maxLength={2} />, 'abc{Backspace}d'),
  readOnly: typing(() => <input id="a" readOnly defaultValue="x" />, 'a{Backspace}'),
  'a disabled input': typing(() => <input id="a" disabled />, 'a'),
  'a number': typing(() => <input id="a" type="number" />, '-1x2'),
  'a date': typing(() => <Field id="a" type="date" />, '2020-01-31'),
  'a time': typing(() => <input id="a" type="time" />, '0930'),
  'an email address with a space': typing(() => <Field id="a" type="email" />, 'a@b'),
  'a prevented keydown': typing(
    () => <input id="a" onKeyDown={(event) => event.key === 'b' && event.preventDefault()} />,
    'abc',
  ),
  'a prevented keypress': typing(
    () => <input id="a" onKeyPress={(event) => event.preventDefault()} />,
    'a',
  ),
  'a handler that moves the focus': typing(() => <Code />, '12'),
  'editable content': typing(
    (log) => (
      <div id="a" contentEditable onInput={(event) => log(event.currentTarget.textContent)} />
    ),
    'ab{Backspace}c',
  ),
  'Enter and Space on a button': pressing(() => <button id="a" autoFocus />, '{Enter} '),
  'Space on a checkbox': pressing(() => <Box id="a" autoFocus />, ' '),
  'Enter on a link': pressing(() => <a id="a" href="#top" />, '{Tab}{Enter} '),
  'arrows in a radio group': pressing(
    () => <Radios id="r" />,
    '{Tab}{ArrowDown}{ArrowRight}{ArrowDown}{ArrowUp}',
  ),
  'the tab order': pressing(
    () => (
      <>
        <button id="a" />
        <input id="b" tabIndex={2} defaultValue="x" />
        <input id="c" disabled />
        <Radios id="r" />
        <p id="d" tabIndex={0} />
        <a id="e" />
        <p id="f" tabIndex={-1} />
        <textarea id="g" tabIndex={1} />
      </>
    ),
    '{Tab}{Tab}y{Tab}{Tab}{Tab}{Tab}{Shift>}{Tab}{Tab}{Tab}{/Shift}',
  ),
  'clear and paste': {
    ui: (log) => (
      <Field
        id="a"
        initial="old"
        maxLength={4}
        onPaste={(event) => log(event.clipboardData.getData('text/plain'))}
      />
    ),
    async act({ user, get }) {
      await user.clear(get('a'));
      await user.paste('pasted');
    },
  },
  'a double and a triple click, which select': {
    ui: () => <input id="a" defaultValue="one two" />,
    async act({ user, get }) {
      await user.dblClick(get('a'));
      await user.keyboard('2');
      await user.tripleClick(get('a'));
      await user.cut();
    },
  },
};
