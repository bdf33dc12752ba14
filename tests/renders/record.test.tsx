import { act, cleanup, recordRenders, render, renderAndWait, screen, userEvent } from 'furrow/dom';
import { createContext, Fragment, memo, useContext, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

import { thrown } from '../thrown';

const Theme = createContext({});
Theme.displayName = 'Theme';
const Row = memo(function Row(_: { size?: number; style?: object; onPick?: () => void }) {
  return null;
});
Row.displayName = 'Row';
const Title = () => <h1>Seeds</h1>;
const Themed = () => (useContext(Theme), null);
const Absent = () => null;

function List() {
  const [size, setSize] = useState(1);
  return (
    <Theme.Provider value={{ dark: true }}>
      <button onClick={() => setSize(size + 1)} />
      <Title />
      <Themed />
      <Row key="bean" style={{ top: 0 }} onPick={() => {}} />
      <Row key="pea" size={size} />
      <Row key="rye" />
    </Theme.Provider>
  );
}

function recordClick() {
  render(<List />);
  return recordRenders(() => userEvent.click(screen.getByRole('button')));
}

it('takes an element that was found before or after', async () => {
  const record = await recordClick();
  const counts = screen.root.find(Row).map((row) => record.of(row).length);
  expect(counts).toEqual([1, 1, 0]);
  expect(record.of(Title)[0]!.element).toBe(screen.root.findOne(Title));
});

it('renders what the action has left waiting, and not what was waiting before', async () => {
  let set!: (count: number) => void;
  const Counter = () => (([, set] = useState(0)), null);
  render(<Counter />);
  set(1);
  expect(await recordRenders(() => {})).toHaveRenderedTimes(Counter, 0);
  const record = await recordRenders(() => void Promise.resolve(2).then(set));
  expect(record).toHaveRenderedTimes(Counter, 1);
});

it('counts an async component once for each run', async () => {
  const Price: any = async ({ id }: { id: number }) => <b>{await Promise.resolve(id)}</b>;
  const Page = ({ id }: { id: number }) => <Price id={id} />;
  const record = await recordRenders(async () => {
    const { updateAndWait } = await renderAndWait(<Page id={1} />);
    await updateAndWait({ id: 1 });
    await updateAndWait({ id: 2 });
  });
  expect(record.of(Price)).toMatchObject([
    { phase: 'mount', props: { id: 1 } },
    { phase: 'update', changed: { props: ['id'] } },
  ]);
});

it('spares the stub of a memo as React would spare the memo', async () => {
  render(<List />, { shallow: true });
  const record = await recordRenders(() => userEvent.click(screen.getByRole('button')));
  expect(record).toHaveRenderedTimes(Row, 2);
});

it('reads the text of portals and of the other roots', async () => {
  render(<p>first </p>);
  const body = screen.container.domNode.ownerDocument.body;
  const record = await recordRenders(() => render(<p>near{createPortal(' far', body)}</p>));
  expect(record.commits[0]!.text).toBe('first near far');
});

it('fails with the error of a render, and records again afterwards', async () => {
  function Broken() {
    useEffect(() => {
      throw new Error('Broken');
    });
    return null;
  }
  await expect(recordRenders(() => render(<Broken />))).rejects.toThrow('Broken');
  expect(await recordRenders(() => act(() => render(<Title />)))).toHaveRenderedTimes(Title, 1);
});

it('refuses a record that clean-up has cut short', async () => {
  await expect(recordRenders(() => [cleanup(), render(<Title />)])).rejects.toThrow('too early');
});

describe('a failure', () => {
  it('lists each render with its cause, and names what defeated `memo`', async () => {
    const record = await recordClick();
    expect(thrown(() => expect(record).toHaveRenderedTimes(Row, 1)).message).toBe(
      [
        'Expected <Row> to render 1 time, but it rendered 2 times.',
        '',
        '- <Row key="bean"> in commit 1: prop `style` is new but equal; prop `onPick` is a new function',
        '- <Row key="pea"> in commit 1: prop `size` changed from 1 to 2',
        '',
        'What defeated `memo`: `style`, `onPick`. Keep such a prop the same between renders: with ' +
          '`useMemo` or `useCallback`, or by making it outside the component.',
      ].join('\n'),
    );
  });

  it.each<[(record: any) => void, string]>([
    [(it) => it.toHaveNoWastedRenders(), 'found 1.\n\n- <Title> in commit 1: wasted, as only its'],
    [(it) => it.toHaveNoWastedRenders(Title), 'Wrap a component in `memo`'],
    [(it) => it.not.toHaveNoWastedRenders(List), 'found none.\n\n- <List> in commit 1: its state'],
    [(it) => it.toHaveRenderedTimes(Themed, 0), 'context `Theme` is new but equal'],
    [(it) => it.not.toHaveRenderedTimes(List, 1), '<List> not to render 1 time, but it did'],
    [(it) => it.toHaveRenderedTimes(Absent, 1), 'These rendered:\n- <List> 1 time'],
    [(it) => it.toHaveRenderedTimes(screen.root, 2), 'Expected <List'],
  ])('says what happened (%#)', async (check, message) => {
    const record = await recordClick();
    expect(() => check(expect(record))).toThrow(message);
  });
});

describe('a wrong argument', () => {
  it.each<[string, () => any, string]>([
    ['a missing import', () => undefined, "Check the component's import"],
    ['a tag', () => 'h1', 'Only components render'],
    ['a host element', () => screen.getByRole('heading'), 'it is a host element'],
    ['a container', () => screen.container, 'Only components render'],
    ['JSX', () => <Row />, 'Pass `Row` itself'],
    ["one of React's own", () => Fragment, 'has no renders'],
    ['a list', () => screen.root.find(Row), 'an array of 3'],
  ])('does not pass for a component that never rendered: %s', async (_, subject, cure) => {
    const record = await recordClick();
    expect(() => expect(record).toHaveRenderedTimes(subject(), 0)).toThrow(cure);
    expect(() => expect(record).toHaveNoWastedRenders(subject())).toThrow(cure);
    expect(() => record.of(subject())).toThrow(cure);
  });

  it.each([undefined, -1, 0.5, '1'])('is refused as a count: %p', async (count) => {
    const record = await recordClick();
    expect(() => expect(record).not.toHaveRenderedTimes(Row, count as never)).toThrow(
      'whole number',
    );
  });

  it('is refused as a record, or as an action', async () => {
    const promise = recordClick();
    expect(() => expect(promise).not.toHaveNoWastedRenders()).toThrow('Put `await` before');
    expect(() => expect(screen.root).toHaveRenderedTimes(Row, 0)).toThrow('Make one with');
    await promise;
    await expect(recordRenders(promise as never)).rejects.toThrow('recordRenders(() => …)');
  });
});
