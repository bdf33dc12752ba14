import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

import { create } from 'furrow/compat/react-test-renderer';
import { cleanup, render } from 'furrow/dom';
import { createRoot } from 'furrow/renderer';
import { act, createContext, memo, useContext, useEffect, useState } from 'react';

import { turn } from './fixtures';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;

/** A `WeakRef` holds its target until the event loop has turned. */
async function collect() {
  await turn();
  gc();
}

const Data = createContext<object>({});

const Row = memo(function Row() {
  const data = useContext(Data);
  const [state, setState] = useState({});
  useEffect(() => setState(data), [data]);
  return <li {...{ data, state }}>Row</li>;
});

function Page({ data }: { data: object }) {
  return (
    <Data.Provider value={data}>
      <Row />
      <Row />
    </Data.Provider>
  );
}

/** Each mounts a page, reads it, updates it and returns the way to end it. */
const FACES: Record<string, (data: object) => () => void> = {
  render(data) {
    const result = render(<Page data={data} />, { wrapper: <Data.Provider value={data} /> });
    result.root.find('li');
    result.update({ data });
    return cleanup;
  },
  createRoot(data) {
    const root = createRoot();
    for (const _ of [1, 2]) act(() => root.render(<Page data={data} />));
    root.container.toJSON();
    // A container that the test still holds must not keep the tree.
    return unmounter(Object.assign(root, { held: root.container }));
  },
  create(data) {
    const renderer = create(<Page data={data} />);
    renderer.root.findAllByType('li');
    renderer.update(<Page data={data} />);
    return unmounter(renderer);
  },
};

/** Made here, so that it holds the root and no other variable. */
function unmounter(root: { unmount(): void }) {
  return () => act(() => root.unmount());
}

describe.each(Object.keys(FACES))('%s', (face) => {
  const mount = FACES[face]!;

  test("a tree's props can be collected once it has ended, and not before", async () => {
    const data = new WeakRef({});
    // In functions of their own: a suspended `async` function keeps its temporary values.
    const start = () => mount(data.deref()!);
    const isAlive = () => data.deref() !== undefined;

    const end = start();
    await collect();
    expect(isAlive()).toBe(true);
    end();
    // V8 holds a function, and what it closes over, while another thread optimises it.
    for (let tries = 0; tries < 20 && isAlive(); tries += 1) await collect();
    expect(isAlive()).toBe(false);
  });

  test('1,000 renders leave the heap flat', async () => {
    async function heapAfter(renders: number) {
      // 80 kB each, so a leak of one tree in forty would show.
      for (let count = 0; count < renders; count += 1)
        mount({ load: Buffer.alloc(80_000).toString() })();
      await collect();
      return process.memoryUsage().heapUsed;
    }
    const before = await heapAfter(100);
    expect((await heapAfter(1000)) - before).toBeLessThan(2_000_000);
  }, 30_000);
});
