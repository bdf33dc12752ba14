import { render } from 'furrow/dom';
import { inspect, stripVTControlCharacters } from 'node:util';
import { Component, createRef, useState, type ComponentType } from 'react';

import { itUnderJest, itUnderNode } from '../pages';
import { thrown, topFrame } from '../thrown';

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <div onKeyDown={() => {}}>
      <button id="add" onClick={() => setCount(count + 1)}>
        {count}
      </button>
      {count === 0 && <a onClick={() => {}}>Only at first</a>}
    </div>
  );
}

describe('name', () => {
  const Button = () => null;

  it('is the name of the function, or JSX', () => {
    const { root } = render(<Button />);
    expect([root.name(), root.name(true), String(root)]).toEqual([
      'Button',
      '<Button />',
      '<Button />',
    ]);
  });

  it('prefers the display name, as a higher-order component sets it', () => {
    const withTheme = (Inner: ComponentType) =>
      Object.assign(() => <Inner />, { displayName: `withTheme(${Inner.name})` });
    const Themed = withTheme(Button);
    expect(render(<Themed />).root.name()).toBe('withTheme(Button)');
  });
});

describe('a held element', () => {
  it('reads the committed tree, and is the one that a later search gives', () => {
    const { root } = render(<Counter />);
    const button = root.findOne('button');
    button.dispatch('onClick').dispatch('onClick').dispatch('onClick');
    expect(button.props.children).toBe(3);
    expect(button.children).toEqual(['3']);
    expect(root.findOne('button')).toBe(button);
  });

  itUnderJest("Vitest's messages differ")(
    "shows as JSX in the runner's own messages, and in the console",
    () => {
      const button = render(<Counter />).root.findOne('button');
      const { message } = thrown(() => expect(button).toBeNull());
      expect(stripVTControlCharacters(message)).toContain(
        '<button id="add" onClick={[Function onClick]}>0</button>',
      );
      expect(inspect(button)).toBe(button.debug({ log: false }));
    },
  );

  it('is not equal to another', () => {
    const [first, second] = render(
      <p>
        <i />
        <i />
      </p>,
    ).root.find('i');
    expect(first).not.toEqual(second);
  });

  it('keeps its type and last props once unmounted, and has no relatives', () => {
    const { root } = render(<Counter />);
    const link = root.findOne('a');
    root.findOne('button').dispatch('onClick');
    expect([link.type, link.props.children, link.parent, link.children]).toEqual([
      'a',
      'Only at first',
      null,
      [],
    ]);
  });
});

describe('ref', () => {
  class Input extends Component {
    inputRef = createRef<HTMLInputElement>();
    area: unknown;
    render() {
      return (
        <>
          <input ref={this.inputRef} />
          <textarea ref={(node) => void (this.area = node)} />
        </>
      );
    }
  }
  const mockRef = ({ type }: { type: string }) => ({ tagName: type });

  it('gives the ref that was passed to the element', () => {
    const ref = createRef<Input>();
    expect(render(<Input ref={ref} />).root.ref()).toBe(ref);
  });

  itUnderNode('`mockRef` needs Node')('gives what a class keeps under a name', () => {
    const { root } = render(<Input />, { mockRef });
    expect(root.ref('inputRef')).toEqual({ current: { tagName: 'input' } });
    expect(root.ref('area')).toEqual({ tagName: 'textarea' });
  });

  it('is otherwise null', () => {
    expect(render(<Input />).root.ref('other')).toBeNull();
    expect(render(<Counter />).root.ref()).toBeNull();
  });
});

describe('dispatch', () => {
  it('names the handlers that there are, when one is missing', () => {
    const button = render(<Counter />).root.findOne('button');
    const error = thrown(() => button.dispatch('onFake' as never));
    expect(error.message).toBe(
      'Prop `onFake` does not exist. <button id="add" /> has these handlers: onClick.',
    );
    expect(topFrame(error)).toContain(__filename);
  });

  it('suggests propagation where an ancestor has the handler', () => {
    const button = render(<Counter />).root.findOne('button');
    expect(() => button.dispatch('onKeyDown')).toThrow(
      'Pass `{ propagate: true }` to reach the one on <div />.',
    );
  });

  it('refuses a prop that is no function', () => {
    const button = render(<Counter />).root.findOne('button');
    expect(() => button.dispatch('id' as never)).toThrow('Prop `id` is not a function.');
  });

  it('refuses a component', () => {
    const Card = (_: { onClick(): void }) => null;
    const { root } = render(<Card onClick={() => {}} />);
    expect(() => root.dispatch('onClick')).toThrow(
      'Dispatching events is only allowed on host components.',
    );
  });

  it('refuses an unmounted element', async () => {
    const { root } = render(<Counter />);
    const link = root.findOne('a');
    root.findOne('button').dispatch('onClick');
    expect(() => link.dispatch('onClick')).toThrow(
      'Cannot dispatch `onClick` on <a>: it is unmounted.',
    );
    await expect(link.dispatchAndWait('onClick')).rejects.toThrow('it is unmounted');
  });

  it('throws what the handler throws, after rendering what it did before', () => {
    function Half() {
      const [text, setText] = useState('before');
      const fail = () => {
        setText('after');
        throw new RangeError('No');
      };
      return <button onClick={fail}>{text}</button>;
    }
    const { root } = render(<Half />);
    expect(() => root.findOne('button').dispatch('onClick')).toThrow(RangeError);
    expect(root).toContainNode('after');
  });

  it('fails the next call when a handler rejects after a dispatch that did not wait', async () => {
    const { root } = render(<button onClick={() => Promise.reject(new Error('Late'))} />);
    root.dispatch('onClick');
    await Promise.resolve();
    expect(() => root.find('button')).toThrow('Late');
    expect(root.find('button')).toEqual([root]);
  });
});
