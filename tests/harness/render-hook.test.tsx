import { act, renderHook, renderHookAsync } from 'furrow/dom';
import { createContext, useContext, useEffect, useState } from 'react';

it('gives the latest result of a hook', () => {
  const { result } = renderHook(() => useState(1));
  void act(() => result.current[1](2));
  expect(result.current[0]).toBe(2);
});

it('passes initialProps, new props, and otherwise the last ones', () => {
  const { result, rerender } = renderHook((count: number) => ({ count }), { initialProps: 1 });
  expect(result.current).toEqual({ count: 1 });
  rerender(2);
  const before = result.current;
  rerender();
  expect(result.current).toEqual({ count: 2 });
  expect(result.current).not.toBe(before);
});

it('takes a wrapper', () => {
  const Theme = createContext('light');
  const { result } = renderHook(() => useContext(Theme), {
    wrapper: <Theme.Provider value="dark" />,
  });
  expect(result.current).toBe('dark');
});

it('lets ready promises run in its async form', async () => {
  const left = jest.fn();
  function useLoaded(word: string) {
    const [loaded, setLoaded] = useState('');
    useEffect(() => {
      void Promise.resolve(word).then(setLoaded);
      return left;
    }, [word]);
    return loaded;
  }
  const { result, rerenderAsync, unmountAsync } = await renderHookAsync(useLoaded, {
    initialProps: 'one',
  });
  expect(result.current).toBe('one');
  await rerenderAsync('two');
  expect(result.current).toBe('two');
  await unmountAsync();
  expect(left).toHaveBeenCalledTimes(2);
});

it('refuses what is no function', () => {
  expect(() => renderHook(5 as never)).toThrow('Write `renderHook(() => useThing())`');
});
