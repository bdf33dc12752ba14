import { createHarness, Element, type HostNode } from 'furrow';
import { render } from 'furrow/dom';
import { Component, createRef, forwardRef, Fragment, useImperativeHandle, type Ref } from 'react';

import { itUnderNode } from '../../pages';
import { shown, since, watchConsole } from './fixtures';

const log = watchConsole();
const mockRef = ({ type }: { type: string }) => `a ${type}`;

itUnderNode('`mockRef` needs Node')('a ref is set at the mount, and emptied at the unmount', () => {
  const ref = jest.fn();
  render(<input ref={(node) => void ref(node)} />, { mockRef }).unmount();
  expect(ref.mock.calls).toEqual([['a input'], [null]]);
});

test('a ref reaches a class instance and an imperative handle', () => {
  class Panel extends Component {
    override render = () => null;
  }
  const Field = forwardRef((_props, ref) => {
    useImperativeHandle(ref, () => 'handle');
    return null;
  });
  const [panel, field] = [createRef<Panel>(), createRef()];
  const { container } = render(
    <>
      <Panel ref={panel} />
      <Field ref={field} />
    </>,
  );
  expect(panel.current).toBeInstanceOf(Panel);
  expect(field.current).toBe('handle');
  expect(container.findOne(Field).ref()).toBe(field);
});

test('comparing elements that have a ref or a key logs nothing', () => {
  const icon = <i key="a" ref={createRef()} />;
  const { root } = render(<p {...{ icon }}>{icon}</p>);
  expect(root).toContainNode(icon);
  expect(root).toHaveProp('icon', <i key="a" />);
  expect(root.debug({ log: false })).toContain('ref=');
});

if (since('19.0')) {
  itUnderNode('`mockRef` needs Node')(
    "a ref's clean-up function runs in place of the call with null",
    () => {
      const calls: unknown[] = [];
      const ref = (node: unknown) => {
        calls.push(node);
        return () => void calls.push('clean-up');
      };
      const Field = (props: { ref: Ref<HTMLInputElement> }) => <input {...props} />;
      render(<Field ref={ref} />, { mockRef }).unmount();
      expect(calls).toEqual(['a input', 'clean-up']);
    },
  );
} else {
  itUnderNode('`mockRef` needs Node')('a string ref is read through ref(name)', () => {
    class Form extends Component {
      override render() {
        return <input ref={'field' as never} />;
      }
    }
    expect(render(<Form />, { mockRef }).root.ref('field')).toBe('a input');
    expect(log.take()).toContain('string ref');
  });

  test('legacy context reaches a descendant', () => {
    const types = { theme: () => null };
    class Provider extends Component {
      static childContextTypes = types;
      getChildContext = () => ({ theme: 'dark' });
      override render = () => <Label />;
    }
    class Label extends Component {
      static contextTypes = types;
      override render = () => (this.context as { theme: string }).theme;
    }
    expect(shown(render(<Provider />))).toBe('dark');
    // React 18.3 may point out that the API is going away.
    log.take();
  });
}

if (since('19.3')) {
  itUnderNode("Furrow's own renderer needs Node")(
    "a fragment's ref is the platform's, and sees the top host nodes of the moment",
    () => {
      const harness = createHarness({
        name: 'Plain',
        Element: class extends Element {},
        dispatch() {},
        finders: {},
        inspect: {},
        getFragmentRef: (children: () => HostNode[]) => ({
          types: () => children().map((node) => node.type),
        }),
      });
      const ref = createRef<{ types(): string[] }>();
      const Item = () => <li>{<b />}</li>;
      const List = ({ more }: { more: boolean }) => (
        <Fragment {...{ ref }}>
          <Item />
          {more && <hr />}
        </Fragment>
      );

      const result = harness.render(<List more={false} />);
      const instance = ref.current!;
      expect(instance.types()).toEqual(['li']);
      result.update({ more: true });
      expect(ref.current).toBe(instance);
      expect(instance.types()).toEqual(['li', 'hr']);
      result.unmount();
      expect(ref.current).toBeNull();
      expect(instance.types()).toEqual([]);
    },
  );
}
