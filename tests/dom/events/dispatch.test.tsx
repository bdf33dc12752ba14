import { mockEvent, mockSyntheticEvent, render } from 'furrow/dom';
import { createRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';

import { since } from '../../conformance/react/fixtures';
import { itWhere } from '../../pages';

/** Dispatches on the root, and gives the event that its handler got. */
function received(element: (handler: jest.Mock) => ReactElement, name: any, event?: any) {
  const handler = jest.fn();
  let currentTarget: unknown;
  handler.mockImplementation((given) => void ({ currentTarget } = given));
  const { root } = render(element(handler));
  root.dispatch(name, event);
  return { event: handler.mock.calls[0]?.[0], currentTarget, root };
}

describe('the event', () => {
  it("has the ref's stand-in as its target", () => {
    const ref = createRef<HTMLButtonElement>();
    const { event, currentTarget } = received(
      (spy) => <button ref={ref} onClick={spy} />,
      'onClick',
    );
    expect(event.target).toBe(ref.current);
    expect(currentTarget).toBe(ref.current);
    expect(event.nativeEvent.target).toBe(ref.current);
  });

  it("shows the node's own members under the given ones, and leaves the options alone", () => {
    const options = Object.freeze({ target: Object.freeze({ value: 'Ada' }) });
    const { event, currentTarget } = received(
      (spy) => <input name="first" type="search" data-row={3} onChange={spy} />,
      'onChange',
      options,
    );
    const { name, type, tagName, value, dataset } = event.target;
    expect([name, type, tagName, value, dataset.row]).toEqual([
      'first',
      'search',
      'INPUT',
      'Ada',
      '3',
    ]);
    expect(currentTarget).toBe(event.target);
    expect(event).toEqual(expect.objectContaining({ target: { value: 'Ada' } }));
  });

  it.each([false, true])(
    'has no currentTarget after its handler, with propagate %p',
    (propagate) => {
      const onClick = jest.fn();
      render(<button onClick={onClick} />).root.dispatch('onClick', {}, { propagate });
      expect(onClick.mock.calls[0][0].currentTarget).toBeNull();
    },
  );

  it('keeps a currentTarget that the test gave', () => {
    const options = { currentTarget: { id: 'mine' } };
    const { event } = received((spy) => <button onClick={spy} />, 'onClick', options);
    expect(event.currentTarget.id).toBe('mine');
  });

  it('shows any given field, and calls a given preventDefault', () => {
    const preventDefault = jest.fn();
    const { event } = received((spy) => <form onSubmit={spy} />, 'onSubmit', {
      preventDefault,
      extra: 1,
    });
    event.preventDefault();
    expect([event.extra, event.isDefaultPrevented(), preventDefault.mock.calls.length]).toEqual([
      1,
      true,
      1,
    ]);
  });

  it('is passed as it is when ready-made, and wrapped when native', () => {
    const synthetic = mockSyntheticEvent('onChange', { target: { value: 'a' } });
    expect(received((spy) => <input onChange={spy} />, 'onChange', synthetic).event).toBe(
      synthetic,
    );
    const native = mockEvent<MouseEvent>('click', { altKey: true });
    expect(received((spy) => <p onClick={spy} />, 'onClick', native).event).toMatchObject({
      nativeEvent: native,
      altKey: true,
    });
  });

  it('must be an object', () => {
    expect(() => received((spy) => <input onChange={spy} />, 'onChange', 'Ada')).toThrow(
      "`dispatch` expects the event's fields, such as `{ target: { value: 'a' } }`, but got the string \"Ada\".",
    );
  });
});

describe('a form control', () => {
  it('keeps a given value, checked or files if it is uncontrolled', () => {
    const files = [new File([], 'a.txt')];
    const change = (type: string, target: object) =>
      received((spy) => <input type={type} onChange={spy} />, 'onChange', { target }).root;
    expect(change('text', { value: 5 }).value).toBe('5');
    expect(change('checkbox', { checked: true }).checked).toBe(true);
    expect(change('file', { files, value: 'a.txt' }).files![0]).toBe(files[0]);
  });

  it('goes back to its prop if it is controlled, while the event keeps what was given', () => {
    const { event, root } = received((spy) => <input value="old" onChange={spy} />, 'onChange', {
      target: { value: 'new' },
    });
    expect([root.value, event.target.value]).toEqual(['old', 'new']);
  });

  it('shows the state that its handler set', () => {
    function Shout() {
      const [value, setValue] = useState('');
      return (
        <input value={value} onChange={(event) => setValue(event.target.value.toUpperCase())} />
      );
    }
    expect(
      render(<Shout />)
        .root.findOne('input')
        .dispatch('onChange', { target: { value: 'a' } }).value,
    ).toBe('A');
  });

  it('can be emptied by its handler', () => {
    const { root } = render(<input onChange={(event) => (event.target.value = '')} />);
    expect(root.dispatch('onChange', { target: { value: 'a' } }).value).toBe('');
  });

  it('gets no mouse events while disabled, unlike other elements', () => {
    expect(received((spy) => <button disabled onClick={spy} />, 'onClick').event).toBeUndefined();
    expect(received((spy) => <button disabled onKeyDown={spy} />, 'onKeyDown').event).toBeDefined();
    expect(received((spy) => <fieldset disabled onClick={spy} />, 'onClick').event).toBeDefined();
  });
});

describe('propagate', () => {
  function trace(
    name: string,
    { stopAt = '', event = undefined as any, wrap = (node: ReactElement) => node } = {},
  ) {
    const log: string[] = [];
    const note = (phase: string) => (current: any) => {
      log.push(`${phase} ${current.currentTarget.id} from ${current.target.id}`);
      if (stopAt === `${phase} ${current.currentTarget.id}`) current.stopPropagation();
    };
    const handlers = { [name]: note('up'), [`${name}Capture`]: note('down') };
    const { root } = render(
      <div id="a" {...handlers}>
        <p id="b" {...handlers}>
          {wrap(<b id="c" />)}
        </p>
      </div>,
    );
    root.findOne('b').dispatch(name as any, event, { propagate: true });
    return log;
  }
  const whole = ['down a from c', 'down b from c', 'up b from c', 'up a from c'];

  it('goes down and up from a target that has no handler', () => {
    expect(trace('onClick')).toEqual(whole);
  });

  it('leads out of a portal', () => {
    expect(
      trace('onClick', {
        wrap: (node) => createPortal(node, { nodeType: 1 } as Element),
      }),
    ).toEqual(whole);
  });

  it('moves the currentTarget of a ready-made event', () => {
    expect(trace('onClick', { event: mockSyntheticEvent('onClick') })).toEqual(whole);
  });

  it('ends where it is stopped', () => {
    expect(trace('onClick', { stopAt: 'down a' })).toEqual(whole.slice(0, 1));
    expect(trace('onClick', { stopAt: 'up b' })).toEqual(whole.slice(0, 3));
  });

  it.each(['onFocus', 'onBlur', 'onLoad', 'onInvalid'])('bubbles %s, as React does', (name) => {
    expect(trace(name)).toEqual(whole);
  });

  it('does not bubble a scroll, and neither bubbles nor captures an enter', () => {
    expect(trace('onScroll')).toEqual(whole.slice(0, 2));
    expect(trace('onMouseEnter')).toEqual([]);
  });

  it('is off by default', () => {
    const outer = jest.fn();
    render(
      <p onClick={outer}>
        <b onClick={() => {}} />
      </p>,
    )
      .root.findOne('b')
      .dispatch('onClick');
    expect(outer).not.toHaveBeenCalled();
  });

  itWhere(since('19'), 'React 18 has no actions')("runs a form's action", async () => {
    const action = jest.fn();
    const { root } = render(
      <form action={action}>
        <input name="a" defaultValue="1" />
      </form>,
    );
    await root.dispatchAndWait('onSubmit', {}, { propagate: true });
    expect([...action.mock.calls[0][0]]).toEqual([['a', '1']]);
  });
});
