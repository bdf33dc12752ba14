import {
  Component,
  createContext,
  createElement,
  lazy,
  memo,
  StrictMode,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import { createPortal, flushSync } from 'react-dom';

import { compare } from '../compare';
import { note } from '../outcome';
import { Boundary, click, fail, settled, show, wrong } from '../parts';

const Broken = () => fail('Broken');

function Effect({ run, use = useEffect }: { run: () => unknown; use?: typeof useEffect }) {
  use(wrong(run), []);
  return <p>Shown</p>;
}

compare({
  'a component that throws': () => show(<Broken />),
  'a throw in an update, which empties the root': () =>
    show(
      <main>Fine</main>,
      <main>
        <Broken />
      </main>,
    ),
  'a throw that a boundary catches': () =>
    show(
      <Boundary>
        <Broken />
      </Boundary>,
    ),
  'a thrown string': () => {
    function Rude(): never {
      throw 'Rude';
    }
    show(<Rude />);
  },
  'an import that is undefined': () => show(createElement(wrong(undefined))),
  'an object as a child': () => show(<p>{wrong({ name: 'Ann' })}</p>),
  'a function as a child': () => show(<p>{wrong(Broken)}</p>),
  'a portal into nothing': () => show(createPortal('Hi', wrong(null))),
  'a lazy module with no default': () => {
    const Page = lazy(async () => wrong({}));
    return settled(() => show(<Page />));
  },
  'memo of nothing': () => show(createElement(memo(wrong(undefined)))),
  'a hook behind a condition': () => {
    const Sometimes = ({ isOn }: { isOn: boolean }) => (useState(0), isOn && useState(1)[0]);
    show(<Sometimes isOn={false} />, <Sometimes isOn />);
  },
  'a hook after an early return': () => {
    const Early = ({ isDone }: { isDone: boolean }) => (useState(0), isDone || useState(1)[0]);
    show(<Early isDone={false} />, <Early isDone />);
  },
  'a setter called in each render': () => {
    function Loop() {
      const [count, setCount] = useState(0);
      return <button onClick={wrong(setCount(count + 1))} />;
    }
    show(<Loop />);
  },
  "a parent's setter called in a render": () => {
    const Child = ({ report }: { report: (size: number) => void }) => (report(1), null);
    function Parent() {
      const [size, setSize] = useState(0);
      return size || <Child report={setSize} />;
    }
    show(<Parent />);
  },
  'a provider with no value': () => {
    const Theme = createContext('light');
    const Name = () => String(useContext(Theme));
    show(createElement(Theme.Provider, wrong({}), <Name />));
  },
  'an effect that throws': () => show(<Effect run={() => fail('Effect')} />),
  'a layout effect that throws, in a boundary': () =>
    show(
      <Boundary>
        <Effect use={useLayoutEffect} run={() => fail('Layout')} />
      </Boundary>,
    ),
  'two effects that throw': () =>
    show(
      <>
        <Effect run={() => fail('First')} />
        <Effect run={() => fail('Second')} />
      </>,
    ),
  'a clean-up that throws at the end of the test': () =>
    show(<Effect run={() => () => fail('Clean-up')} />),
  'an async effect': () => show(<Effect run={async () => {}} />, <p />),
  'flushSync in an effect': () =>
    show(<Effect use={useLayoutEffect} run={() => flushSync(() => note('ran'))} />),
  'a layout effect that never rests': () => {
    function Measure() {
      const [size, setSize] = useState(0);
      useLayoutEffect(() => setSize(size + 1));
      return null;
    }
    show(<Measure />);
  },
  'dependencies that change in number': () => {
    const Watch = ({ ids }: { ids: number[] }) => (useEffect(() => note(ids), ids), null);
    show(<Watch ids={[1]} />, <Watch ids={[1, 2]} />);
  },
  'an impure updater in strict mode': () => {
    function Tags() {
      const [{ tags }, set] = useState({ tags: ['a'] });
      return (
        <button onClick={() => set((old) => (old.tags.push('b'), { ...old }))}>
          {tags.join()}
        </button>
      );
    }
    show(
      <StrictMode>
        <Tags />
      </StrictMode>,
    );
    click();
  },
  'a legacy lifecycle': () => {
    class Old extends Component {
      override componentWillMount() {}
      override render = () => 'Old';
    }
    show(<Old />);
  },
});
