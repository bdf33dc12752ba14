import { startTransition, useActionState } from 'react';
import { requestFormReset, useFormStatus } from 'react-dom';

import { Box, entriesOf, Field, options, Radios } from './controls';
import type { Log, Scenario } from './recorder';

const controls = (
  <>
    <input id="a" name="text" defaultValue="x" />
    <Field id="f" name="held" initial="y" />
    <textarea id="t" name="long" defaultValue="z" />
    <input id="c" name="box" type="checkbox" />
    <input id="on" name="on" type="checkbox" value="yes" defaultChecked />
    <Box id="cc" name="heldBox" />
    <Radios id="r" />
    <select id="s" name="one" defaultValue="b">
      {options}
    </select>
    <select id="m" name="many" multiple defaultValue={['a', 'b']}>
      {options}
    </select>
    <input id="h" name="hidden" type="hidden" value={7} />
    <input id="u" name="file" type="file" />
    <input id="d" name="off" disabled />
    <fieldset disabled>
      <input id="e" name="alsoOff" />
    </fieldset>
    <button id="other" name="go" value="other" />
    <button id="go" name="go" value="save" />
    <button id="reset" type="reset" />
  </>
);

function fillIn(last: string): Scenario['act'] {
  return async ({ user, get }) => {
    for (const id of ['a', 'f', 't']) await user.type(get(id), '1');
    for (const id of ['c', 'on', 'cc', 'rb', last]) await user.click(get(id));
  };
}

function sending(log: Log) {
  return (event: React.FormEvent<HTMLFormElement>) => {
    const { submitter } = event.nativeEvent as SubmitEvent;
    log(`${submitter?.id} sent ${entriesOf(new FormData(event.currentTarget, submitter))}`);
  };
}

function enter(children: React.ReactNode): Scenario {
  return {
    ui: (log) => (
      <form id="form" onSubmit={sending(log)}>
        <input id="a" name="a" />
        {children}
      </form>
    ),
    act: ({ user, get }) => user.type(get('a'), 'x{Enter}'),
  };
}

/** A browser also focuses the first invalid control, and jsdom does not. */
function checking(props: React.ComponentProps<'input'>, ...texts: string[]): Scenario {
  return {
    ui: (log) => (
      <form id="form" onInvalid={(event) => log(`invalid #${(event.target as Element).id}`)}>
        <input id="a" {...props} />
        <button id="go" />
      </form>
    ),
    async act({ user, fireEvent, get }, log) {
      for (const value of texts) {
        fireEvent.change(get('a'), { target: { value } });
        const { validity } = get('a');
        log(
          [
            'valueMissing',
            'typeMismatch',
            'patternMismatch',
            'rangeUnderflow',
            'rangeOverflow',
            'stepMismatch',
          ]
            .filter((flaw) => validity[flaw])
            .join(),
        );
        await user.click(get('go'));
      }
    },
    except: /^(on(Blur|Focus)|focus)/,
  };
}

function Status() {
  const { pending, data, method } = useFormStatus();
  return <output id="status">{pending ? `${method} ${entriesOf(data)}` : 'idle'}</output>;
}

function Counting({ wait }: { wait: () => Promise<void> }) {
  const [count, action, isPending] = useActionState(
    async (total: number) => (await wait(), total + 1),
    0,
  );
  return (
    <form id="form" data-acts action={action}>
      <input id="a" name="a" />
      <Status />
      <button id="go">{`${count} ${isPending}`}</button>
    </form>
  );
}

/** A form whose work stays open until the script has looked at it. */
function pending(ui: (wait: () => Promise<void>) => React.ReactNode): Scenario {
  let finish = () => {};
  return {
    ui: () => ui(() => new Promise((resolve) => (finish = resolve))),
    async act({ user, get, act }, log) {
      const look = () =>
        log(`${get('status').textContent}, ${get('go').textContent}, ${get('a').value}`);
      await user.type(get('a'), 'x');
      await user.click(get('go'));
      look();
      await act(async () => finish());
      look();
    },
  };
}

export const formScenarios: Record<string, Scenario> = {
  'what a form sends': {
    ui: (log) => (
      <form id="form" onSubmit={sending(log)}>
        {controls}
      </form>
    ),
    act: fillIn('go'),
  },
  'a reset button': { ui: () => <form id="form">{controls}</form>, act: fillIn('reset') },
  'an action, and the reset after it': {
    ui: (log) => (
      <form id="form" data-acts action={(data) => log(entriesOf(data))}>
        {controls}
      </form>
    ),
    act: fillIn('go'),
  },
  "a button's own action": {
    ui: (log) => (
      <form id="form" data-acts action={() => log('form')}>
        <input id="a" name="a" />
        <button id="go" value="v" formAction={(data) => log(`button ${entriesOf(data)}`)} />
      </form>
    ),
    act: ({ user, get }) => user.type(get('a'), 'x{Enter}'),
  },
  'an action that onSubmit prevents': {
    ui: (log) => (
      <form id="form" action={() => log('ran')}>
        <input id="a" />
      </form>
    ),
    act: ({ user, get }) => user.type(get('a'), 'x{Enter}'),
  },
  'useActionState and useFormStatus': pending((wait) => <Counting wait={wait} />),
  'a transition begun in onSubmit, with requestFormReset': pending((wait) => (
    <form
      id="form"
      method="post"
      onSubmit={({ currentTarget }) =>
        startTransition(async () => {
          requestFormReset(currentTarget);
          await wait();
        })
      }
    >
      <input id="a" name="a" />
      <Status />
      <button id="go" />
    </form>
  )),
  'Enter in the only field': enter(null),
  'Enter in one of two fields': enter(<input id="b" />),
  'Enter with a submit button': enter(
    <>
      <input id="b" />
      <button id="no" type="button" />
      <input id="go" type="submit" name="go" value="Go" />
    </>,
  ),
  'a control and a button outside their form': {
    ui: (log) => (
      <>
        <form id="form" onSubmit={sending(log)} />
        <input id="a" name="a" form="form" defaultValue="x" />
        <button id="go" form="form" />
      </>
    ),
    act: ({ user, get }) => user.click(get('go')),
  },
  required: checking({ required: true }, '', 'x'),
  pattern: checking({ pattern: 'a|\\d+' }, '', 'a1', '12', 'a'),
  'email addresses': checking({ type: 'email' }, 'a', 'a@', 'a@b', ' a@b.c ', 'a b@c'),
  'a URL': checking({ type: 'url' }, 'a', 'https://example.com'),
  'the limits of a number': checking(
    { type: 'number', min: 1, max: 2, step: 0.1 },
    '0',
    '1.3',
    '1.35',
    '3',
    'x',
  ),
  'the limits of a date': checking(
    { type: 'date', min: '2020-02-01' },
    '2020-01-31',
    '2020-02-29',
    '2021-02-29',
  ),
  'a slider': checking({ type: 'range', max: 10 }, '3', '11', ''),
};
