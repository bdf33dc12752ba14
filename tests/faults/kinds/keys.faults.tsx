import { useState, type ReactNode } from 'react';

import { compare } from '../compare';
import { userEvent } from '../driver';
import { note } from '../outcome';
import { $, change, show, wrong } from '../parts';

const items = (...keys: string[]) => (
  <ul>
    {keys.map((key, index) => (
      <li key={key}>{key + index}</li>
    ))}
  </ul>
);

compare({
  'a list with no keys': () => {
    const Names = () => (
      <ol>
        {['a', 'b'].map((name) => (
          <li>{name}</li>
        ))}
      </ol>
    );
    show(<Names />);
  },
  'a key inside a short fragment': () => {
    const Terms = () => (
      <dl>
        {['a', 'b'].map((term) => (
          <>
            <dt key={term}>{term}</dt>
          </>
        ))}
      </dl>
    );
    show(<Terms />);
  },
  'a list with no keys, passed as children': () => {
    const Menu = ({ children }: { children: ReactNode }) => <nav>{children}</nav>;
    const Header = () => <Menu>{[<a />, <a />]}</Menu>;
    show(<Header />);
  },
  'two children with one key': () => show(items('a', 'a')),
  'a repeated key that leaves a row behind': () => show(items('x', 'x', 'y'), items('y', 'x')),
  'objects for keys': () =>
    show(
      <p>
        {[{}, {}].map((row) => (
          <b key={wrong(row)} />
        ))}
      </p>,
    ),
  'a key in spread props': () => {
    const props = { key: 'a', id: 'a' };
    show(<hr {...props} />);
  },
  'a component that reads its key': () => {
    const Row = (props: { key: string }) => <p>{props.key}</p>;
    show(<Row key="a" />);
  },
  'indexes for keys, when the first row goes': () => {
    const Rows = ({ names }: { names: string[] }) =>
      names.map((name, index) => <input key={index} name={name} />);
    function Editor() {
      const [names, setNames] = useState(['a', 'b']);
      return (
        <div onChange={() => setNames(['b'])}>
          <Rows names={names} />
        </div>
      );
    }
    show(<Editor />);
    change('for a');
    note($('input').name, $('input').value);
  },
  'a key that changes with each letter': async () => {
    function Search() {
      const [text, setText] = useState('');
      return <input key={text} value={text} onChange={(event) => setText(event.target.value)} />;
    }
    show(<Search />);
    await userEvent.type($('input'), 'abc');
    note($('input').value, document.activeElement?.tagName);
  },
  'a map for children': () => show(<div>{wrong(new Map([['a', 'b']]))}</div>),
  'a generator for children': () => {
    function* rows() {
      yield <hr key="a" />;
    }
    show(<div>{rows()}</div>);
  },
});
