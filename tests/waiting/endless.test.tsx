import { act, mockFetch, render, renderAndWait, screen, userEvent } from 'furrow/dom';
import { useEffect, useState } from 'react';

import { rejection } from '../thrown';

/** Loads again after each render, until it has done so `limit` times. */
function Reloading({ load = (): Promise<unknown> => Promise.resolve(), limit = Infinity }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (count < limit) void load().then(() => setCount(count + 1));
  });
  return <p title={String(count)}>{count > 0 ? 'Loaded' : 'Loading'}</p>;
}

afterEach(() => jest.useRealTimers());

describe.each([
  ['real', () => {}],
  ['fake', () => jest.useFakeTimers()],
])('an effect that loads after every render, on %s timers', (_, setUp) => {
  beforeEach(() => {
    setUp();
  });

  it('fails a settle, which names the cure', async () => {
    mockFetch('/user', {});
    const settling = renderAndWait(<Reloading load={() => fetch('/user')} />, {
      settle: { timeout: 20 },
    });
    expect((await rejection(settling)).message).toMatch(/^Still rendering.*dependency list/);
  });

  it('hangs no other wait', async () => {
    render(<Reloading />);
    await act(async () => {});
    await userEvent.click(await screen.findByText('Loaded'));
    expect((await rejection(screen.findByText('Never', {}, { timeout: 20 }))).message).toContain(
      'Unable to find',
    );
  });

  it('settles if it stops', async () => {
    const { root } = await renderAndWait(<Reloading limit={250} />);
    expect(root.findOne('p')).toHaveProp('title', '250');
  });
});
