import { useRef, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';

import { Box, options, Radios } from './controls';
import { POINTER_MOVES, type Log, type Scenario } from './recorder';

function clicking(ui: Scenario['ui'], ...ids: string[]): Scenario {
  return {
    ui,
    async act({ user, get }) {
      for (const id of ids) await user.click(get(id));
    },
  };
}

const prevent = (event: { preventDefault(): void }) => event.preventDefault();

function Portal({ log }: { log: Log }) {
  const [body, setBody] = useState<HTMLElement>();
  return (
    <p
      id="owner"
      ref={(node) => setBody(node?.ownerDocument.body)}
      onClick={(event) => log(`owner ${event.currentTarget.id}`)}
    >
      {body && createPortal(<button id="far" />, body)}
    </p>
  );
}

function Synchronous({ log }: { log: Log }) {
  const [count, setCount] = useState(0);
  const onClick = (event: React.MouseEvent) => {
    flushSync(() => setCount(count + 1));
    log(`shows ${event.currentTarget.textContent}`);
  };
  return (
    <button id="a" onClick={onClick}>
      {count}
    </button>
  );
}

function Remote() {
  const box = useRef<HTMLInputElement>(null);
  return (
    <>
      <Box id="box" ref={box} />
      <button id="a" onClick={() => box.current!.click()} />
    </>
  );
}

function listening(log: Log, name: string) {
  return (node: HTMLElement | null) => {
    node?.addEventListener('click', (event) => log(`${name} down ${event.eventPhase}`), true);
    node?.addEventListener('click', (event) => log(`${name} up ${event.eventPhase}`), {
      once: true,
    });
  };
}

export const pointerScenarios: Record<string, Scenario> = {
  'a click on a button': clicking(() => <button id="a" />, 'a'),
  'a click inside a button': clicking(
    () => (
      <button id="a">
        <b id="b" />
      </button>
    ),
    'b',
  ),
  'a click on plain text, which takes the focus away': clicking(
    () => (
      <>
        <input id="a" />
        <p id="b" />
      </>
    ),
    'a',
    'b',
  ),
  'a click on a disabled button, and inside one': clicking(
    () => (
      <>
        <input id="c" />
        <button id="a" disabled>
          <b id="b" />
        </button>
      </>
    ),
    'c',
    'a',
    'b',
  ),
  'a click in a disabled fieldset, and in its legend': clicking(
    () => (
      <fieldset disabled>
        <legend>
          <button id="a" />
        </legend>
        <button id="b" />
      </fieldset>
    ),
    'b',
    'a',
  ),
  'a prevented mousedown': clicking(() => <button id="a" onMouseDown={prevent} />, 'a'),
  'a prevented pointerdown': clicking(() => <button id="a" onPointerDown={prevent} />, 'a'),
  'a stopped click': clicking(
    () => <button id="a" onClick={(event) => event.stopPropagation()} />,
    'a',
  ),
  'a click stopped on the way down': clicking(
    (log) => (
      <p onClickCapture={(event) => event.stopPropagation()}>
        <button id="a" onClick={() => log('reached')} />
      </p>
    ),
    'a',
  ),
  'a checkbox': clicking(() => <input id="a" type="checkbox" />, 'a', 'a', 'a'),
  'a controlled checkbox': clicking(() => <Box id="a" />, 'a', 'a', 'a'),
  'a checkbox that never changes': clicking(
    () => <input id="a" type="checkbox" checked readOnly />,
    'a',
    'a',
  ),
  'a prevented click on a checkbox': clicking(
    () => <input id="a" type="checkbox" onClick={prevent} />,
    'a',
    'a',
  ),
  'a checkbox clicked from a handler': clicking(() => <Remote />, 'a', 'a', 'a'),
  'radio buttons': clicking(
    () => ['a', 'b'].map((id) => <input key={id} id={id} type="radio" name="r" />),
    'a',
    'b',
    'a',
  ),
  'controlled radio buttons': clicking(() => <Radios id="r" refuse="c" />, 'rb', 'rc', 'rc', 'ra'),
  'radio groups of one name in two forms': clicking(
    () =>
      ['a', 'b'].map((id) => (
        <form key={id}>
          <input id={id} type="radio" name="r" />
        </form>
      )),
    'a',
    'b',
  ),
  'a label for a checkbox': clicking(
    () => (
      <>
        <label id="a" htmlFor="b" />
        <Box id="b" />
      </>
    ),
    'a',
  ),
  'a label around a checkbox': clicking(
    () => (
      <label id="a">
        <b id="t" />
        <Box id="b" />
      </label>
    ),
    't',
    'b',
  ),
  'a label of a disabled checkbox': clicking(
    () => (
      <label id="a">
        <Box id="b" disabled />
      </label>
    ),
    'a',
  ),
  'a click in a portal': clicking((log) => <Portal log={log} />, 'far'),
  'flushSync in a handler': clicking((log) => <Synchronous log={log} />, 'a', 'a'),
  'native listeners among React handlers': clicking(
    (log) => (
      <p ref={listening(log, 'outer')} onClick={() => log('react')}>
        <b id="a" ref={listening(log, 'inner')} />
      </p>
    ),
    'a',
    'a',
  ),
  'a double click': { ui: () => <Box id="a" />, act: ({ user, get }) => user.dblClick(get('a')) },
  'a click with Shift held': {
    ui: () => <button id="a" />,
    async act({ user, get }) {
      await user.keyboard('{Shift>}');
      await user.click(get('a'));
    },
  },
  'hover and unhover': {
    ui: (log) => (
      <p onMouseEnter={() => log('enter outer')} onMouseLeave={() => log('leave outer')}>
        <b
          id="a"
          onPointerEnter={(event) => log(event.type)}
          onMouseEnter={(event) => log(event.type)}
          onMouseLeave={(event) => log(event.type)}
        />
      </p>
    ),
    async act({ user, get }) {
      await user.hover(get('a'));
      await user.unhover(get('a'));
    },
  },
  'a drop-down': {
    ui: () => <select id="a">{options}</select>,
    async act({ user, get }) {
      for (const choice of ['b', 'Cherry', 'd', 'Apple'])
        await user.selectOptions(get('a'), choice);
    },
    except: POINTER_MOVES,
  },
  'a drop-down that never changes': {
    ui: () => (
      <select id="a" value="b" onChange={() => {}}>
        {options}
      </select>
    ),
    act: ({ user, get }) => user.selectOptions(get('a'), 'a'),
    except: POINTER_MOVES,
  },
  'a list of several choices': {
    ui: () => (
      <select id="a" multiple defaultValue={['b']}>
        {options}
      </select>
    ),
    async act({ user, get }) {
      await user.selectOptions(get('a'), ['a', 'Cherry']);
      await user.deselectOptions(get('a'), 'b');
    },
    // user-event leaves `detail`, `buttons` and `pointerType` out of these.
    except: /^on(Pointer|Mouse|Click )/,
  },
  'an upload': {
    ui: (log) => (
      <input
        id="a"
        type="file"
        accept="image/*,.md"
        multiple
        onChange={(event) => log(Array.from(event.target.files!, (file) => file.name).join())}
      />
    ),
    act: ({ user, get, File }) =>
      user.upload(get('a'), [
        new File([], 'a.png', { type: 'image/png' }),
        new File([], 'b.txt'),
        new File([], 'C.MD'),
      ]),
    // user-event also plays the window's loss of the focus to the dialog.
    except: /^on(Blur|Focus)/,
  },
};
