import { mockFetch, render, renderAndWait } from 'furrow/dom';
import { useEffect, useState, Suspense, use } from 'react';
function P() {
  const [n, set] = useState('');
  useEffect(() => {
    void fetch('/u')
      .then((r) => r.json())
      .then((u) => setTimeout(() => set(u.name), 20));
  }, []);
  return <button onClick={() => set('x')}>{n}</button>;
}
test.each([0, 1, 2])('smoke', async (f) => {
  if (f) jest.useFakeTimers({ legacyFakeTimers: f === 2 } as any);
  mockFetch('/u', { name: 'Ada' });
  const { root } = await renderAndWait(<P />);
  expect(root).toContainNode('Ada');
  root.findOne('button').dispatch('onClick');
  expect(root.debug({ log: false })).toContain('x');
  jest.useRealTimers();
});
test('use', async () => {
  const p = Promise.resolve('hi');
  const C = () => <b>{use(p)}</b>;
  const { root } = render(
    <Suspense fallback={<i>w</i>}>
      <C />
    </Suspense>,
  );
  expect(root).toContainNode('w');
  await new Promise((r) => setTimeout(r, 1));
  expect(root).toContainNode('hi');
  expect(root).toMatchInlineSnapshot(`
<C>
  <b>hi</b>
</C>
`);
});
