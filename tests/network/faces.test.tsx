import { cleanup, configure, render } from 'furrow/compat/rtl';
import { configure as configureDom } from 'furrow/compat/rtl/dom';
import { configure as configureWeb, mockFetch, resetToDefaults } from 'furrow/dom';
import { useEffect } from 'react';

import { serve } from './server';

const { seen, url } = serve();
afterEach(resetToDefaults);

it.each([configure, configureDom, configureWeb])('entry %# takes `network`', async (set) => {
  set({ network: false });
  await expect(fetch(url('/'))).rejects.toThrow('Refused GET');
});

it.each(['clean-up', 'the test'])('keeps the mock for a tree that %s unmounts', async (who) => {
  let status: Promise<number> | undefined;
  const release = async () => {
    await new Promise((resolve) => setTimeout(resolve, 5));
    return (await fetch(url('/lock'), { method: 'DELETE' })).status;
  };
  function Lock() {
    useEffect(() => () => void (status = release()), []);
    return null;
  }
  mockFetch('*', 204);
  const { unmount } = render(<Lock />);
  if (who === 'the test') unmount();
  cleanup();

  expect([await status, seen.requests]).toEqual([204, []]);
});
