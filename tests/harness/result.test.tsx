import { render, renderAndWait, renderAsync } from 'furrow/dom';
import { useEffect, useState, type ReactNode } from 'react';

function Greeting({
  name = 'Ada',
  mark = '!',
  children,
}: {
  name?: string;
  mark?: string;
  children?: ReactNode;
}) {
  return (
    <p>
      {children ?? name}
      {mark}
    </p>
  );
}

function Echo({ word }: { word: string }) {
  const [heard, setHeard] = useState('');
  useEffect(() => void setTimeout(() => setHeard(word), 2), [word]);
  return heard;
}

describe.each([
  ['render', render],
  ['renderAndWait', renderAndWait],
  ['renderAsync', renderAsync],
])('the destructured result of %s', (_, mount) => {
  it('merges props with update, and keeps the earlier ones', async () => {
    const { root, update } = await mount(<Greeting name="Ada" />);
    update({ name: 'Grace' });
    update({ mark: '?' });
    expect(root).toContainNode('Grace?');
  });

  it('replaces the children with update', async () => {
    const { root, update } = await mount(<Greeting>One</Greeting>);
    update({}, 'Two');
    expect(root).toContainNode('Two!');
    update({ mark: '.' });
    expect(root).toContainNode('Two.');
    update(undefined, null);
    expect(root).toContainNode('Ada.');
  });

  it('renders again when update has no arguments', async () => {
    const Counted = jest.fn(() => null);
    const { update } = await mount(<Counted />);
    update();
    expect(Counted).toHaveBeenCalledTimes(2);
  });

  it('settles in updateAndWait and rerenderAndWait', async () => {
    const { root, updateAndWait, rerenderAndWait } = await mount(<Echo word="one" />);
    await updateAndWait({ word: 'two' });
    expect(root).toContainNode('two');
    expect(await rerenderAndWait(<Echo word="three" />)).toBe(root);
    expect(root).toContainNode('three');
  });

  it('returns the new root from rerender, and keeps a new wrapper', async () => {
    const { rerender, update, toJSON, toString } = await mount(<Greeting />, { wrapper: <main /> });
    expect(rerender(<hr />, { wrapper: <aside /> }).type).toBe('hr');
    update();
    expect(toJSON()).toMatchObject({ type: 'aside', children: [{ type: 'hr' }] });
    expect(toString()).toBe('<hr />');
  });

  it('gives the shapes of react-test-renderer', async () => {
    const { toJSON, toTree } = await mount(<Greeting name="Ada" />);
    expect(toJSON()).toEqual({ type: 'p', props: {}, children: ['Ada', '!'] });
    expect(toTree()).toMatchObject({
      nodeType: 'component',
      type: Greeting,
      props: { name: 'Ada' },
      rendered: { nodeType: 'host', type: 'p', rendered: ['Ada', '!'] },
    });
  });

  it('unmounts, more than once, and then refuses to render', async () => {
    const { unmount, update, toJSON, toString } = await mount(<Greeting />);
    unmount();
    unmount();
    expect(toJSON()).toBeNull();
    expect(toString()).toBe('<Greeting />');
    expect(update).toThrow('Cannot render after unmount');
  });
});

it('keeps state when a wrapper is given again', () => {
  const mounted = jest.fn();
  function Once() {
    useEffect(() => void mounted(), []);
    return null;
  }
  const { rerender } = render(<Once />, { wrapper: <main />, strict: false });
  rerender(<Once />, { wrapper: <main id="new" /> });
  expect(mounted).toHaveBeenCalledTimes(1);
});

it('refuses to rerender what is no element, and keeps the tree', () => {
  const { root, rerender } = render(<Greeting />);
  expect(() => rerender(null as never)).toThrow('`rerender` expects a React element, but got null');
  expect(root).toContainNode('Ada!');
});
