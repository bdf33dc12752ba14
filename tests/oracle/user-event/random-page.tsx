/** The parts of a random page. */
import { useEffect, useRef, useState, type ReactNode } from 'react';

import { Box, Field, Radios } from '../dom-actions/controls';

interface Props {
  id: string;
  disabled: boolean;
}

const prevent = (event: { preventDefault(): void }) => event.preventDefault();

function Vanishing({ id, on }: { id: string; on: string }) {
  const [isThere, setThere] = useState(true);
  return isThere && <b id={id} tabIndex={0} {...{ [on]: () => setThere(false) }} />;
}

/** As a menu's trigger does, it puts everything out of the pointer's reach when it is pressed. */
function Modal({ id }: Props) {
  const [isOpen, setOpen] = useState(false);
  return (
    <p style={isOpen ? { pointerEvents: 'none' } : {}}>
      <button id={id} type="button" onPointerDown={() => setOpen(true)} />
    </p>
  );
}

/** Shows a field that takes the focus in an effect. */
function Popup({ id }: { id: string }) {
  const [isOpen, setOpen] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), [isOpen]);
  const open = () => setOpen(true);
  return (
    <>
      <button id={id} type="button" onMouseDown={open} onKeyDown={open} />
      {isOpen && <input id={`${id}field`} ref={field} onBlur={() => setOpen(false)} />}
    </>
  );
}

/** Passes the focus on to its second field when the first has a character. */
function Code({ id }: Props) {
  const next = useRef<HTMLInputElement>(null);
  return (
    <>
      <Field id={id} onInput={() => next.current!.focus()} />
      <input
        id={`${id}next`}
        ref={next}
        type="number"
        defaultValue={5}
        onFocus={({ target }) => target.select()}
      />
    </>
  );
}

const options = (id: string) =>
  ['a', 'b', 'c'].map((value) => (
    <option key={value} id={id + value} value={value} disabled={value === 'c'}>
      {value.toUpperCase()}
    </option>
  ));

export const PARTS = {
  input: (props) => <input {...props} defaultValue="ab cd-é" />,
  short: (props) => <input {...props} maxLength={3} />,
  required: (props) => <input {...props} required />,
  readOnly: (props) => <input {...props} readOnly defaultValue="ro" />,
  controlled: (props) => <Field {...props} initial="c" />,
  shouting: (props) => <Field {...props} accept={(text) => text.toUpperCase()} />,
  picky: (props) => <Field {...props} accept={(text, old) => (text.includes('1') ? old : text)} />,
  textarea: (props) => <Field {...props} as="textarea" initial={'one two\nthree'} />,
  url: (props) => <Field {...props} type="url" />,
  email: (props) => <Field {...props} type="email" />,
  number: (props) => <input {...props} type="number" />,
  heldNumber: (props) => <Field {...props} type="number" />,
  date: (props) => <Field {...props} type="date" />,
  time: (props) => <input {...props} type="time" />,
  month: (props) => <input {...props} type="month" />,
  range: (props) => <input {...props} type="range" />,
  file: (props) => <input {...props} type="file" accept="image/*, .TXT" multiple />,
  checkbox: (props) => <input {...props} type="checkbox" defaultChecked />,
  stuckBox: (props) => <input {...props} type="checkbox" onClick={prevent} />,
  labelled: ({ id, disabled }) => (
    <label id={id}>
      <Box id={`${id}box`} disabled={disabled} /> <i id={`${id}text`}>Agree</i>
    </label>
  ),
  labelledFile: ({ id }) => (
    <>
      <label id={id} htmlFor={`${id}file`} />
      <input id={`${id}file`} type="file" hidden />
    </>
  ),
  radios: ({ id }) => <Radios id={id} refuse="c" />,
  select: (props) => <select {...props}>{options(props.id)}</select>,
  multiple: (props) => (
    <select {...props} multiple>
      {options(props.id)}
    </select>
  ),
  listbox: ({ id }) => (
    <ul id={id} role="listbox">
      <li id={`${id}a`} role="option">
        A
      </li>
    </ul>
  ),
  button: (props) => (
    <button {...props} type="button">
      <i id={`${props.id}icon`}>Go</i>
    </button>
  ),
  shy: (props) => <button {...props} type="button" onMouseDown={prevent} />,
  numb: (props) => <button {...props} type="button" onPointerDown={prevent} onKeyDown={prevent} />,
  submit: (props) => <button {...props} />,
  reset: (props) => <button {...props} type="reset" />,
  link: ({ id }) => <a id={id} href="#top" onClick={prevent} />,
  text: ({ id }) => (
    <p id={id}>
      Some <b id={`${id}bold`}>bold words</b> here
    </p>
  ),
  early: ({ id }) => <p id={id} tabIndex={2} />,
  aside: ({ id }) => <p id={id} tabIndex={-1} />,
  hidden: ({ id }) => <input id={id} style={{ display: 'none' }} />,
  inert: ({ id }) => (
    <p inert>
      <input id={id} />
    </p>
  ),
  fieldset: ({ id }) => (
    <fieldset disabled>
      <legend>
        <input id={`${id}free`} />
      </legend>
      <input id={id} />
      <i id={`${id}text`} />
    </fieldset>
  ),
  unreachable: ({ id }) => (
    <p style={{ pointerEvents: 'none' }}>
      <button id={id} type="button" data-testid="far">
        Far
      </button>
    </p>
  ),
  popup: ({ id }) => <Popup id={id} />,
  code: (props) => <Code {...props} />,
  modal: (props) => <Modal {...props} />,
  goneOnDown: ({ id }) => <Vanishing id={id} on="onMouseDown" />,
  goneOnClick: ({ id }) => <Vanishing id={id} on="onClick" />,
} satisfies Record<string, (props: Props) => ReactNode>;
