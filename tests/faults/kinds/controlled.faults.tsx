import { useState } from 'react';

import { compare } from '../compare';
import { fireEvent, userEvent } from '../driver';
import { note } from '../outcome';
import { $, change, click, show, wrong } from '../parts';

const ignore = () => {};
const options = ['a', 'b'].map((value) => <option key={value}>{value}</option>);

function Field({ tidy, type }: { tidy: (text: string) => string | number; type?: string }) {
  const [value, setValue] = useState<string | number>('');
  return (
    <input type={type} value={value} onChange={(event) => setValue(tidy(event.target.value))} />
  );
}

compare({
  'a value with no onChange': () => {
    show(<input value="fixed" />);
    change('typed');
    note($('input').value);
  },
  'checked with no onChange': () => {
    show(<input type="checkbox" checked />);
    click('input');
    note($('input').checked);
  },
  'a select with no onChange': () => {
    show(<select value="a">{options}</select>);
    change('b', 'select');
    note($('select').value);
  },
  'uncontrolled, then controlled': () =>
    show(<input value={undefined} onChange={ignore} />, <input value="a" onChange={ignore} />),
  'controlled, then uncontrolled': () => {
    show(<input value="a" onChange={ignore} />, <input value={undefined} onChange={ignore} />);
    note($('input').value);
  },
  'null for a value': () => show(<input value={wrong(null)} onChange={ignore} />),
  'both value and defaultValue': () => show(<input value="a" defaultValue="b" readOnly />),
  'both checked and defaultChecked': () =>
    show(<input type="radio" checked={false} defaultChecked readOnly />),
  'a textarea with children': () => show(<textarea>Draft</textarea>),
  'a textarea with children and a default': () => show(<textarea defaultValue="a">b</textarea>),
  'selected on an option': () => {
    show(
      <select>
        <option>a</option>
        <option selected>b</option>
      </select>,
    );
    note($('select').value);
  },
  'one value for a multiple select': () =>
    show(
      <select multiple value="a" onChange={ignore}>
        {options}
      </select>,
    ),
  'an array for a single select': () => show(<select defaultValue={['b']}>{options}</select>),
  'a value that no option has': () => {
    show(
      <select value="z" onChange={ignore}>
        {options}
      </select>,
    );
    note($('select').value, $<HTMLSelectElement>('select').selectedIndex);
  },
  'a value for a file input': () => show(<input type="file" value="cv.pdf" onChange={ignore} />),
  'a new defaultValue after typing': () => {
    function Editor() {
      const [name, setName] = useState('Ann');
      return <input defaultValue={name} onClick={() => setName('Bo')} />;
    }
    show(<Editor />);
    change('typed');
    click('input');
    note($('input').value);
  },
  'a script that sets the value before the event': () => {
    show(<input onChange={() => note('changed')} />);
    $('input').value = 'set';
    fireEvent.input($('input'));
    note($('input').value);
  },
  'a change to the same value': () => {
    show(<input defaultValue="same" onChange={() => note('changed')} />);
    change('same');
  },
  'a change event for a checkbox': () => {
    show(<input type="checkbox" onChange={() => note('changed')} />);
    fireEvent.change($('input'), { target: { checked: true } });
    note($('input').checked);
  },
  'a checkbox whose handler prevents the default': () => {
    function Toggle() {
      const [isOn, setIsOn] = useState(false);
      return (
        <input
          type="checkbox"
          checked={isOn}
          onChange={(event) => (event.preventDefault(), setIsOn(true))}
        />
      );
    }
    show(<Toggle />);
    click('input');
    note($('input').checked);
  },
  'radio buttons that ignore the choice': () => {
    show(
      <>
        {['a', 'b'].map((id) => (
          <input key={id} id={id} type="radio" name="r" checked={id === 'a'} onChange={ignore} />
        ))}
      </>,
    );
    click('#b');
    note($('#a').checked, $('#b').checked);
  },
  'a number that turns into NaN': () => {
    show(<Field tidy={Number} />);
    change('1x');
    note($('input').value);
  },
  'letters in a number input': () => {
    show(<Field type="number" tidy={String} />);
    change('abc');
    note($('input').value);
  },
  'a mask that throws the caret to the end': async () => {
    show(<Field tidy={(text) => text.toUpperCase()} />);
    await userEvent.type($('input'), 'ad{ArrowLeft}bc');
    note($('input').value);
  },
});
