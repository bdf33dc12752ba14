/** @jest-environment jsdom */
import { mockFetch, renderAndWait, unmockFetches } from 'furrow/dom';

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
