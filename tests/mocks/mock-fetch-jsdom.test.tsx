/** @jest-environment jsdom */
import { cleanup, mockFetch, render, renderAndWait, unmockFetches } from 'furrow/dom';
import { useEffect } from 'react';

import { Profile } from '../../docs/example/profile';

it('mocks fetch where the environment has none, and leaves none behind', async () => {
  mockFetch('/users/1', { name: 'Ada' }, { delay: 2 });
  const { root } = await renderAndWait(<Profile id={1} />);
  expect(root.findOne('input')).toHaveValue('Ada');

  unmockFetches();
  expect(['fetch', 'Response'].filter((name) => name in globalThis)).toEqual([]);
});

it("takes the environment's abort signal", async () => {
  mockFetch('/slow', new Promise(() => {}));
  const controller = new AbortController();
  const response = fetch('/slow', { signal: controller.signal });
  controller.abort();
  await expect(response).rejects.toMatchObject({ name: 'AbortError' });
});

it('answers the late clean-up of an effect, and shows no other code a fetch', async () => {
  let status: Promise<number> | undefined;
  const release = async () => {
    await new Promise((resolve) => setTimeout(resolve, 5));
    return (await fetch('/lock', { method: 'DELETE' })).status;
  };
  function Lock() {
    useEffect(() => () => void (status = release()), []);
    return null;
  }
  mockFetch('*', 204);
  render(<Lock />);
  cleanup();

  expect(await status).toBe(204);
  expect('fetch' in globalThis).toBe(false);
});
