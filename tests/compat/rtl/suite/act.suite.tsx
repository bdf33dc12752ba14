import '@testing-library/jest-dom';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { act as reactAct, lazy, Suspense, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

import { logOf, mocks, sleep } from './runner';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

function Field() {
  const [text, setText] = useState('');
  return <input value={text} onChange={(event) => setText(event.target.value.toUpperCase())} />;
}

/** Renders a state, and lists each value that was committed. */
function renderState() {
  const commits: number[] = [];
  const { result } = renderHook(() => {
    const state = useState(0);
    useEffect(() => void commits.push(state[0]));
    return state;
  });
  return { commits, set: result.current[1] };
}

describe.each([
  ["Testing Library's", act],
  ["React's", reactAct as typeof act],
])('%s act', (_, act) => {
  test('two clicks inside one see one state', () => {
    render(<Counter />);
    act(() => {
      fireEvent.click(screen.getByRole('button'));
      fireEvent.click(screen.getByRole('button'));
      screen.getByRole('button').click();
      expect(screen.getByRole('button')).toHaveTextContent('0');
    });
    expect(screen.getByRole('button')).toHaveTextContent('1');
  });

  test('an asynchronous one renders at its end, and gives its result', async () => {
    const { commits, set } = renderState();
    const result = await act(async () => {
      set(1);
      await sleep(5);
      set(2);
      await sleep(5);
      expect(commits).toEqual([0]);
      return 'done';
    });
    expect([commits, result]).toEqual([[0, 2], 'done']);
  });

  test('only the outermost renders', async () => {
    const { commits, set } = renderState();
    await act(async () => {
      act(() => set(1));
      await act(async () => set(2));
      set(3);
    });
    expect(commits).toEqual([0, 3]);
  });

  test('`flushSync` and a controlled field render inside it', () => {
    const { commits, set } = renderState();
    render(<Field />);
    act(() => {
      flushSync(() => set(1));
      expect(commits).toEqual([0, 1]);
      fireEvent.change(screen.getByRole('textbox'), { target: { value: 'a' } });
      expect(screen.getByRole('textbox')).toHaveValue('A');
    });
  });

  test('a render and a user can be inside it', async () => {
    await act(
      async () =>
        void render(
          <>
            <Field />
            <Counter />
          </>,
        ),
    );
    await act(() => userEvent.type(screen.getByRole('textbox'), 'abc'));
    await act(() => userEvent.click(screen.getByRole('button')));
    expect(screen.getByRole('textbox')).toHaveValue('ABC');
    expect(screen.getByRole('button')).toHaveTextContent('1');
  });

  test('an empty one lets a lazy component load', async () => {
    const Lazy = lazy(async () => ({ default: Counter }));
    render(
      <Suspense fallback="Loading">
        <Lazy />
      </Suspense>,
    );
    expect(document.body).toHaveTextContent('Loading');
    await act(async () => {});
    expect(screen.getByRole('button')).toBeVisible();
  });

  test('it passes errors on, and the next one works', async () => {
    const { commits, set } = renderState();
    const fail = () => {
      throw new Error('Failed');
    };
    expect(() => act(fail)).toThrow('Failed');
    await expect(async () => await act(async () => fail())).rejects.toThrow('Failed');
    act(() => set(1));
    expect(commits).toEqual([0, 1]);
  });

  test('it renders what a fake clock sets off once', () => {
    mocks.useFakeTimers();
    const { commits, set } = renderState();
    for (const value of [1, 2, 3]) setTimeout(() => set(value), value * 100);
    act(() => mocks.advanceTimersByTime(250));
    expect(commits).toEqual([0, 2]);
  });

  test('it flushes a root that the test made', () => {
    const log = logOf('error');
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    act(() => root.render(<Counter />));
    fireEvent.click(screen.getByRole('button'));
    expect(container).toHaveTextContent('1');
    act(() => root.unmount());
    container.remove();
    expect(log).toEqual([]);
  });
});

test('tests run in an act environment', () => {
  expect(Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT')).toBe(true);
});

test('an unmount inside `act` is done at once', () => {
  const { container, unmount } = render(<Counter />);
  act(() => {
    unmount();
    expect(container).toBeEmptyDOMElement();
  });
});
