/** Options, return values and errors, which random actions do not reach. */
import { useState } from 'react';

import { Field } from '../dom-actions/controls';
import type { Log, Scenario } from './recorder';
import type { Side } from './sides';

type Act = (side: Side & { get: (id: string) => any }, log: Log) => Promise<unknown>;

function scenario(ui: Scenario['ui'], act: Act): Scenario {
  return {
    ui,
    act: (side, log) => act({ ...side, get: (id) => side.document.getElementById(id) }, log),
  };
}

const firstLine = (error: Error) => `${error.name}: ${error.message.split('\n')[0]}`;
const field = <input id="a" defaultValue="text" />;

const editor = (html: string) => (
  <div id="a" contentEditable dangerouslySetInnerHTML={{ __html: html }} />
);

/** It goes out of the pointer's reach once it is pressed. */
function Trap() {
  const [isSet, setSet] = useState(false);
  return (
    <button
      id="a"
      style={isSet ? { pointerEvents: 'none' } : {}}
      onMouseDown={() => setSet(true)}
    />
  );
}

const levels = [0, 1, 2, 4].map((pointerEventsCheck): [string, Scenario] => [
  `pointerEventsCheck: ${pointerEventsCheck}`,
  scenario(<Trap />, async ({ userEvent, get }, log) => {
    const user = userEvent.setup({ pointerEventsCheck });
    for (const _ of [1, 2]) await user.click(get('a')).catch((error: Error) => log(error.message));
  }),
]);

export const apiScenarios: Record<string, Scenario> = {
  ...Object.fromEntries(levels),
  'the state that direct calls give and take': scenario(field, async ({ userEvent, get }) => {
    const keyboardState = await userEvent.keyboard('{Shift>}');
    await userEvent.click(get('a'), { keyboardState });
    const pointerState = await userEvent.pointer({
      keys: '[MouseLeft>]',
      target: get('a'),
      offset: 1,
    });
    await userEvent.pointer([{ offset: 3 }, '[/MouseLeft]'], { pointerState });
  }),
  'what the actions give': scenario(field, async ({ userEvent, get }, log) => {
    const user = userEvent.setup();
    log(
      `${await user.copy()} ${await user.tripleClick(get('a'))} ${await user.keyboard('{Shift}')}`,
    );
    const data = await user.cut();
    log(
      JSON.stringify([
        data.types,
        data.items.length,
        data.items[0].kind,
        data.files.length,
        data.getData('Text'),
      ]),
    );
    await userEvent.paste(data);
  }),
  'a user made from another': scenario(field, async ({ userEvent, get }) => {
    const user = userEvent.setup({ skipHover: true });
    await user.keyboard('{Alt>}');
    await user.setup({ skipClick: true }).type(get('a'), 'a');
    await user.dblClick(get('a'));
  }),
  'options where user-event ignores them': scenario(field, async ({ userEvent, get }) => {
    const user = userEvent.setup();
    await user.click(get('a'), { skipHover: true });
    await user.type(get('a'), 'b', { keyboardMap: [] });
    await user.keyboard('{Shift>}');
    await user.tab({ shift: false });
  }),
  'each wait, with a delay': scenario(
    <>
      {field}
      <select id="b">
        <option>one</option>
      </select>
      <select id="c" multiple>
        <option>one</option>
        <option>two</option>
      </select>
    </>,
    async ({ userEvent, get }, log) => {
      const user = userEvent.setup({
        delay: 1,
        advanceTimers: (delay: number) => log(`wait ${delay}`),
      });
      await user.type(get('a'), 'a{b>2}');
      await user.dblClick(get('a'));
      await user.copy();
      await user.clear(get('a'));
      await user.paste();
      await user.tab({ shift: true });
      await user.selectOptions(get('b'), 'one');
      await user.selectOptions(get('c'), [get('c').lastChild, 'one']);
    },
  ),
  'a keyboardMap and a pointerMap': scenario(field, async ({ userEvent, get }) => {
    const user = userEvent.setup({
      keyboardMap: [
        { code: 'KeyY', key: 'z' },
        { code: 'Quote', key: 'ä' },
      ],
      pointerMap: [
        { name: 'Back', pointerType: 'mouse', button: 'back' },
        { name: 'Thumb', pointerType: 'touch' },
      ],
    });
    await user.pointer({ keys: '[Back][Thumb][MouseLeft]', target: get('a') });
    await user.keyboard('[keyy]ä{Ä}a{Backspace}[KeyA]');
  }),
  'the clipboard stub': scenario(field, async ({ userEvent, get }, log) => {
    const user = userEvent.setup();
    await user.tripleClick(get('a'));
    await userEvent.copy();
    log(`direct: ${await navigator.clipboard.readText()}`);
    await user.copy();
    const [item] = await navigator.clipboard.read();
    log(
      `${await navigator.clipboard.readText()} ${item!.types.join()} ${(await item!.getType('text/plain')).size}`,
    );
    await item!.getType('image/png').catch((error: Error) => log(error.message));
    await navigator.clipboard.writeText('other');
    await userEvent.paste();
  }),
  'malformed keys': scenario(field, async ({ userEvent }, log) => {
    for (const text of [
      '{',
      'a{Enter',
      '{a b}',
      '{}',
      '[]',
      '[a-b]',
      '{/',
      '{a>x}',
      '{a>2',
      '{"a":1}',
      '[KeyA',
    ]) {
      await userEvent.keyboard(text).catch((error: Error) => log(firstLine(error)));
    }
  }),
  'a missing element': scenario(field, async ({ userEvent, get }) => {
    const user = userEvent.setup();
    await user.click(get('a'));
    await user.click(null);
  }),
  'a place in a node': scenario(
    <p id="a">
      one <b>two</b> three
    </p>,
    async ({ userEvent, get }, log) => {
      const user = userEvent.setup();
      const target = get('a');
      await user.pointer([
        { keys: '[MouseLeft>]', target, node: target.firstChild, offset: 1 },
        { node: target, offset: 2 },
      ]);
      log((await user.copy()).getData('text'));
    },
  ),
  'typing among elements': scenario(
    editor('<p id="b">one</p><p>two</p>'),
    async ({ userEvent, get }, log) => {
      const user = userEvent.setup();
      await user.click(get('a'));
      await user.pointer({ keys: '[MouseLeft]', target: get('b'), offset: 2 });
      await user.keyboard('x{ArrowRight}y{Backspace}{Backspace}{Enter}');
      log(get('a').innerHTML);
      await user.clear(get('a'));
      await user.keyboard('z');
      log(get('a').innerHTML);
    },
  ),
  'typing into an editable text': scenario(editor('one'), async ({ userEvent, get }, log) => {
    await userEvent.type(get('a'), '{End}b{Home}{Delete}a{Control>}a{/Control}c');
    log(get('a').innerHTML);
  }),
  'typing into an empty editor': scenario(editor(''), async ({ userEvent, get }, log) => {
    const user = userEvent.setup();
    await user.type(get('a'), 'ab{ArrowLeft}{Shift>}{Enter}{/Shift}');
    await user.paste('cd');
    await user.tripleClick(get('a'));
    await user.cut();
    log(get('a').innerHTML);
  }),
  'numbers, dates and times': scenario(
    <>
      <Field id="a" type="number" accept={(text) => String(Number(text))} initial="0" />
      <input id="b" type="date" defaultValue="2020-01-02" />
      <Field id="c" type="time" />
      <Field id="d" type="datetime-local" />
      <Field id="e" type="number" />
    </>,
    async ({ userEvent, get }) => {
      const user = userEvent.setup({ delay: null });
      await user.type(get('a'), '12.50{Backspace}');
      await user.clear(get('a'));
      await user.type(get('a'), '-3');
      await user.clear(get('b'));
      await user.type(get('b'), '2021-03-04');
      await user.type(get('c'), '9:75');
      await user.clear(get('c'));
      await user.type(get('c'), '14:30');
      await user.type(get('d'), '2021-03-04T05:06');
      await user.type(get('e'), '-1.05e2x');
    },
  ),
  'a field that a script focused': scenario(
    <>
      <input id="a" type="email" defaultValue="a@b" />
      <Field id="b" type="number" initial="12" />
      <Field id="c" initial="text" />
      <Field id="d" as="textarea" initial="text" />
    </>,
    async ({ userEvent, get }) => {
      for (const id of ['a', 'b', 'c', 'd']) {
        get(id).focus();
        await userEvent.keyboard('3');
        get(id).select();
        await userEvent.keyboard('4');
      }
    },
  ),
};
