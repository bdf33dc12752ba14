import { cleanup, mockFetch, render, renderAndWait, screen } from 'furrow/dom';
import { useEffect, useState } from 'react';

function OnUnmount({ call }: { call: () => unknown }) {
  useEffect(() => () => void call(), [call]);
  return null;
}

const failWith = (message: string) => () => {
  throw new Error(message);
};

const globals = () => [fetch, setTimeout, clearTimeout];

describe('cleanup', () => {
  it('unmounts every root and restores fetch even if one throws, then throws once', () => {
    const realFetch = fetch;
    const unmounted = jest.fn();
    mockFetch('/user', 200);
    render(<OnUnmount call={unmounted} />);
    render(<OnUnmount call={failWith('Broken')} />);
    render(<OnUnmount call={unmounted} />);

    expect(cleanup).toThrow('Broken');
    expect(unmounted).toHaveBeenCalledTimes(2);
    expect(fetch).toBe(realFetch);
    expect(() => screen.root).toThrow('nothing has been rendered');
    expect(cleanup).not.toThrow();
  });

  it('reports each root that throws', () => {
    render(<OnUnmount call={failWith('First')} />);
    render(<OnUnmount call={failWith('Second')} />);
    expect(cleanup).toThrow('2 errors were thrown:\n- Error: First\n- Error: Second');
  });

  it('keeps the fetch mock until the trees are gone', async () => {
    let response: Promise<Response> | undefined;
    mockFetch('/leave', 204);
    render(<OnUnmount call={() => (response = fetch('/leave'))} />);
    cleanup();
    expect((await response)?.status).toBe(204);
  });

  it.each(['before', 'after'])(
    'restores the globals when fetch was mocked %s a wait began',
    (when) => {
      const before = globals();
      if (when === 'before') mockFetch('/user', 200);
      void renderAndWait(<b />);
      if (when === 'after') mockFetch('/user', 200);
      expect(globals()).not.toEqual(before);

      cleanup();
      expect(globals()).toEqual(before);
    },
  );

  it('stops work that the test left pending from reaching the next one', async () => {
    const error = jest.spyOn(console, 'error');
    let reject = (_error: Error) => {};
    const { root } = render(
      <button onClick={() => new Promise((_resolve, fail) => (reject = fail))} />,
    );
    root.dispatch('onClick');
    cleanup();

    reject(new Error('Late'));
    expect((await renderAndWait(<b>Next</b>)).root).toContainNode('Next');
    expect(error).not.toHaveBeenCalled();
    error.mockRestore();
  });
});

function Delayed({ delay }: { delay: number }) {
  const [text, setText] = useState('Waiting');
  useEffect(() => {
    const timer = setTimeout(() => setText(`After ${delay}`), delay);
    return () => clearTimeout(timer);
  }, [delay]);
  return text;
}

describe.each([
  ['real', () => jest.useRealTimers()],
  ['modern fake', () => jest.useFakeTimers()],
  ['legacy fake', () => jest.useFakeTimers({ legacyFakeTimers: true })],
])('overlapping waits under %s timers', (_kind, chooseTimers) => {
  beforeEach(() => void chooseTimers());
  afterEach(() => void jest.useRealTimers());

  it.each([[[10, 40]], [[40, 10]]])('both finish, with delays of %j', async (delays) => {
    const before = globals();
    await Promise.all(
      delays.map(async (delay) => {
        const { root } = await renderAndWait(<Delayed delay={delay} />);
        expect(root).toContainNode(`After ${delay}`);
      }),
    );
    expect(globals()).toEqual(before);
  });
});
