import {
  lazy,
  startTransition,
  Suspense,
  useDeferredValue,
  useOptimistic,
  useState,
  useTransition,
} from 'react';

import { compare } from '../compare';
import { note } from '../outcome';
import { $, Boundary, change, click, deferred, fail, noteText, settled, show } from '../parts';

const Never = lazy(() => new Promise<never>(() => {}));

function Saver({ save }: { save: () => void | Promise<void> }) {
  const [isPending, start] = useTransition();
  return <button onClick={() => start(save)}>{isPending ? 'Saving' : 'Save'}</button>;
}

function Tabs({ go }: { go: (open: () => void) => void }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Suspense fallback="Loading">
      <button onClick={() => go(() => setIsOpen(true))}>Home</button>
      {isOpen && <Never />}
    </Suspense>
  );
}

compare({
  'a transition that throws': async () => {
    show(
      <Boundary>
        <Saver save={() => fail('Sync')} />
      </Boundary>,
    );
    await settled(click);
  },
  'a transition that rejects, with no boundary': async () => {
    const work = deferred();
    show(<Saver save={() => work.promise} />);
    await settled(click);
    await settled(() => work.reject(new Error('Async')));
  },
  'a throw in the bare startTransition': () => {
    show(<button onClick={() => startTransition(() => fail('Bare'))} />);
    click();
  },
  'a transition that forgets to wait': async () => {
    show(<Saver save={() => void deferred().promise} />);
    await settled(click);
  },
  'a transition started in a render': () => {
    let hasStarted = false;
    function Eager() {
      const [, start] = useTransition();
      if (!hasStarted) start(() => void (hasStarted = true));
      return null;
    }
    show(<Eager />);
  },
  'an urgent update that suspends, and hides the page': () => {
    show(<Tabs go={(open) => open()} />);
    click();
  },
  'an update after an await, which is no transition': async () => {
    show(<Tabs go={(open) => startTransition(() => Promise.resolve().then(open))} />);
    await settled(click);
  },
  'a controlled input that is set in a transition': () => {
    function Search() {
      const [text, setText] = useState('');
      return (
        <>
          <input
            value={text}
            onChange={({ target: { value } }) => startTransition(() => setText(value))}
          />
          {text && <Never />}
        </>
      );
    }
    show(
      <Suspense>
        <Search />
      </Suspense>,
    );
    change('a');
    note($('input').value);
  },
  'an optimistic update outside a transition': async () => {
    function Like() {
      const [likes, setLikes] = useOptimistic(0);
      return <button onClick={() => setLikes(1)}>{likes}</button>;
    }
    show(<Like />);
    await settled(click);
  },
  'sound: a transition that suspends keeps the page': () => {
    show(<Tabs go={startTransition} />);
    click();
  },
  'sound: pending until the work is done': async () => {
    const work = deferred();
    show(<Saver save={() => work.promise} />);
    await settled(click);
    noteText();
    await settled(work.resolve);
  },
  'sound: a deferred value lags by one render': () => {
    const Results = ({ query }: { query: string }) => (note(query, useDeferredValue(query)), null);
    show(<Results query="a" />, <Results query="b" />);
  },
});
