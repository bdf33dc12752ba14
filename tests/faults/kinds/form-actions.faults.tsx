import { useActionState, useState, type ComponentProps } from 'react';
import { requestFormReset, useFormStatus } from 'react-dom';

import { compare } from '../compare';
import { note } from '../outcome';
import {
  $,
  Boundary,
  change,
  click,
  deferred,
  fail,
  noteText,
  settled,
  show,
  wrong,
} from '../parts';

const save = (data: FormData) => note([...data]);

function Controlled(props: ComponentProps<'input'>) {
  const [value, setValue] = useState('1');
  return (
    <form action={save}>
      <input {...props} name="n" value={value} onChange={(event) => setValue(event.target.value)} />
      <button />
    </form>
  );
}

async function submit(typed?: string, selector = 'input'): Promise<void> {
  if (typed) change(typed, selector);
  await settled(click);
  if (typed) note($(selector).value);
}

compare({
  'the markup of a function action': () =>
    show(
      <form action={save}>
        <button formAction={save} />
      </form>,
    ),
  'an action that becomes an address': () => show(<form action={save} />, <form action="/save" />),
  'a method beside a function action': () => show(<form action={save} method="get" />),
  'a target beside a function action': () => show(<form action={save} target="_blank" />),
  'a name on a button with its own action': () => {
    show(
      <form>
        <button name="intent" value="delete" formAction={save} />
      </form>,
    );
    return submit();
  },
  'an action on a button that does not submit': () => {
    show(
      <form>
        <button type="button" formAction={save} />
      </form>,
    );
    return submit();
  },
  'an action that throws': () => {
    show(
      <form action={() => fail('Action')}>
        <button />
      </form>,
    );
    return submit();
  },
  'an action that rejects, in a boundary': () => {
    show(
      <Boundary>
        <form action={async () => fail('Rejected')}>
          <button />
        </form>
      </Boundary>,
    );
    return submit();
  },
  'an onSubmit that prevents the action': () => {
    show(
      <form action={save} onSubmit={(event) => event.preventDefault()}>
        <button />
      </form>,
    );
    return submit();
  },
  'fields with no name, or disabled': () => {
    show(
      <form action={save}>
        <input defaultValue="a" />
        <input name="b" disabled />
        <input name="c" type="checkbox" />
        <button name="d" value="1" />
      </form>,
    );
    return submit();
  },
  'typed text that the reset wipes out': () => {
    show(
      <form action={save}>
        <input name="title" />
        <button />
      </form>,
    );
    return submit('Draft');
  },
  'a controlled select that the reset puts back': () => {
    function Sizes() {
      const [size, setSize] = useState('S');
      return (
        <form action={save}>
          <select name="size" value={size} onChange={(event) => setSize(event.target.value)}>
            <option>S</option>
            <option>M</option>
          </select>
          <button />
        </form>
      );
    }
    show(<Sizes />);
    return submit('M', 'select');
  },
  'a controlled checkbox that the reset puts back': async () => {
    function Terms() {
      const [isOn, setIsOn] = useState(false);
      return (
        <form action={save}>
          <input type="checkbox" checked={isOn} onChange={() => setIsOn(!isOn)} />
          <button />
        </form>
      );
    }
    show(<Terms />);
    click('input');
    await submit();
    note($('input').checked);
  },
  'a controlled number input that has the focus': () => {
    show(<Controlled type="number" autoFocus />);
    return submit('7');
  },
  'useFormStatus beside the form, not in it': async () => {
    const work = deferred();
    const Status = () => String(useFormStatus().pending);
    const Form = () => (
      <form action={() => work.promise}>
        {String(useFormStatus().pending)} <Status />
        <button />
      </form>
    );
    show(<Form />);
    await submit();
    noteText();
    await settled(work.resolve);
  },
  'an async action called outside a transition': () => {
    function Counter() {
      const [count, add] = useActionState(async (last: number) => last + 1, 0);
      return <button onClick={() => add()}>{count}</button>;
    }
    show(<Counter />);
    return submit();
  },
  'an action that forgets the previous state': () => {
    function Form() {
      const [name, action] = useActionState(
        wrong((data: FormData) => data.get('name')),
        '',
      );
      return (
        <form action={action}>
          {name}
          <button />
        </form>
      );
    }
    show(<Form />);
    return submit();
  },
  'a reset requested outside a transition': () => {
    show(
      <form>
        <input />
        <button type="button" onClick={() => requestFormReset($('form'))} />
      </form>,
    );
    return submit('Draft');
  },
  'sound: a controlled text input keeps its value': () => {
    show(<Controlled />);
    return submit('7');
  },
  'sound: a controlled number input keeps its value': () => {
    show(<Controlled type="number" />);
    return submit('7');
  },
  'sound: a controlled number input keeps its value after a blur': async () => {
    show(<Controlled type="number" autoFocus />);
    change('7');
    $('button').focus();
    await submit();
    note($('input').value);
  },
});
