import { useState, type SyntheticEvent } from 'react';

import { compare } from '../compare';
import { fireEvent, userEvent } from '../driver';
import { note } from '../outcome';
import { $, Boundary, change, click, fail, show, turns, wrong } from '../parts';

const heard = (event: SyntheticEvent) => note(event.type, event.currentTarget.tagName);

compare({
  'a handler that throws': () => {
    show(<button onClick={() => fail('Click')} />);
    click();
  },
  'a throw below another handler, in a boundary': () => {
    show(
      <Boundary>
        <div onClick={heard}>
          <button onClick={() => fail('Inner')} />
        </div>
      </Boundary>,
    );
    click();
  },
  'a throw after a state change': () => {
    function Save() {
      const [label, setLabel] = useState('Save');
      return <button onClick={() => (setLabel('Saving'), fail('Save'))}>{label}</button>;
    }
    show(<Save />);
    click();
  },
  'a throw in onChange of a controlled input': () => {
    show(<input value="kept" onChange={() => fail('Change')} />);
    try {
      change('typed');
    } finally {
      note($('input').value);
    }
  },
  "a throw under a user's keys": async () => {
    show(<input onKeyUp={() => fail('Key')} />);
    await userEvent.type($('input'), 'a');
  },
  'a native listener that throws': () => {
    show(<button />);
    $('button').addEventListener('click', () => fail('Native'));
    click();
  },
  'a handler that was called, and gave a promise': () => {
    const save = async () => {};
    show(<button onClick={wrong(save())} />);
    click();
  },
  'a string for a handler': () => {
    show(
      <div onClick={heard}>
        <button onClick={wrong('save()')} />
      </div>,
    );
    click();
  },
  'a number for a capture handler above': () => {
    show(
      <div onKeyDownCapture={wrong(1)}>
        <input onKeyDown={heard} />
      </div>,
    );
    fireEvent.keyDown($('input'));
  },
  'an object for onChange': () => {
    show(<input onChange={wrong({})} />);
    change('a');
  },
  'true for onMouseEnter': () => {
    show(<p onMouseEnter={wrong(true)} />);
    fireEvent.mouseEnter($('p'));
  },
  'false from a condition, for a handler': () => {
    show(<button onClick={wrong(false)} />);
    click();
  },
  'a string for the handler of a disabled button': () => {
    show(<button disabled onMouseDown={wrong('go')} />);
    fireEvent.mouseDown($('button'));
  },
  'currentTarget, read after the event': () => {
    let kept!: SyntheticEvent;
    show(<button onClick={(event) => (kept = event)} />);
    click();
    note(kept.currentTarget.tagName);
  },
  'false returned to stop a default': () => {
    show(<input type="checkbox" onClick={() => false} />);
    note(click('input'), $('input').checked);
  },
  'a button with no type, in a form': () => {
    show(
      <form onSubmit={(event) => (event.preventDefault(), heard(event))}>
        <button>Cancel</button>
      </form>,
    );
    click();
  },
  'a submit that nothing prevents': () => {
    show(
      <form onSubmit={heard}>
        <button />
      </form>,
    );
    click();
  },
  'a link that nothing prevents': async () => {
    show(<a href="/away" onClick={heard} />);
    click('a');
    await turns();
  },
  'a required field that blocks a submit': () => {
    show(
      <form onSubmit={heard}>
        <input required onInvalid={heard} />
        <button />
      </form>,
    );
    click();
  },
  'a handler above a label, which hears two clicks': async () => {
    show(
      <div onClick={heard}>
        <label>
          Agree <input type="checkbox" />
        </label>
      </div>,
    );
    await userEvent.click($('label'));
    note($('input').checked);
  },
  'a click on a button that ignores the pointer': async () => {
    show(<button style={{ pointerEvents: 'none' }} onClick={heard} />);
    await userEvent.click($('button')).catch(() => note('refused'));
  },
  'sound: the submitter of a submit': () => {
    const onSubmit = (event: SyntheticEvent) => {
      event.preventDefault();
      note([event, event.nativeEvent].map((each) => (each as SubmitEvent).submitter?.id));
    };
    show(
      <form onSubmit={onSubmit}>
        <button id="draft" />
      </form>,
    );
    click();
  },
});
