import { Suspense, use } from 'react';

import { compare } from '../compare';
import { Boundary, deferred, noteText, settled, show, turns, wrong } from '../parts';

const Read = ({ promise }: { promise: Promise<string> }) => use(promise);

compare({
  'an async component': async () => {
    const Page = async () => <h1>Page</h1>;
    await settled(() =>
      show(
        <Suspense fallback="…">
          <Page />
        </Suspense>,
      ),
    );
  },
  'an async component that never resolves, with no boundary': async () => {
    const Stuck = async () => deferred<string>().promise;
    await settled(() =>
      show(
        <main>
          <Stuck />
        </main>,
      ),
    );
  },
  'use() of a rejected promise': async () => {
    const data = deferred<string>();
    await settled(() =>
      show(
        <Boundary>
          <Suspense>
            <Read promise={data.promise} />
          </Suspense>
        </Boundary>,
      ),
    );
    await settled(() => data.reject(new Error('Gone')));
  },
  'use() of a plain value': () => show(<Read promise={wrong('text')} />),
  'use() inside a try': async () => {
    const { promise } = deferred<string>();
    function Careful() {
      try {
        return use(promise);
      } catch {
        return 'Failed';
      }
    }
    await settled(() =>
      show(
        <Suspense fallback="…">
          <Careful />
        </Suspense>,
      ),
    );
  },
  'use() under an act that nothing awaits': async () => {
    show(
      <Suspense fallback="…">
        <Read promise={deferred<string>().promise} />
      </Suspense>,
    );
    await turns();
  },
  'sound: a promise as a child': async () => {
    const data = deferred<string>();
    await settled(() => show(<Suspense fallback="…">{data.promise}</Suspense>));
    noteText();
    await settled(() => data.resolve('Done'));
  },
});
