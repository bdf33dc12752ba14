import { act, cleanup, render } from 'furrow/dom';
import { useEffect, useLayoutEffect, useState } from 'react';

import { Boundary, Broken, shown, turn, watchConsole } from './fixtures';

const log = watchConsole();

function BrokenEffect() {
  useEffect(Broken);
  return null;
}
function BrokenLayoutEffect() {
  useLayoutEffect(Broken);
  return null;
}

describe.each([Broken, BrokenEffect, BrokenLayoutEffect])('%p', (Subject) => {
  test('is caught by a boundary, and React logs that', () => {
    expect(shown(render(<Subject />, { wrapper: Boundary }))).toBe('Broken');
    expect(log.take()).toContain('error boundary you provided, Boundary');
  });

  test('is thrown to the test without a boundary, once and with nothing logged', () => {
    expect(() => render(<Subject />)).toThrow(/^Broken$/);
    expect(shown(render(<p>Next</p>))).toBe('Next');
  });
});

test('an error in the clean-up of an effect is thrown from unmount', () => {
  function Leaky() {
    useEffect(() => Broken);
    return null;
  }
  expect(render(<Leaky />).unmount).toThrow('Broken');
});

test('an error in a render that a promise set off is thrown at the latest by cleanup', async () => {
  function Late() {
    const [isBroken, setBroken] = useState(false);
    useEffect(() => void Promise.resolve(true).then(setBroken), []);
    return isBroken ? <Broken /> : null;
  }
  render(<Late />);
  await turn();
  expect(cleanup).toThrow('Broken');
});

test.each([
  ['an effect', useEffect, /still rendering/],
  ['a layout effect', useLayoutEffect, /Maximum update depth/],
])('%s that sets state for ever is stopped', (_name, useAnyEffect, message) => {
  function Restless() {
    const [count, setCount] = useState(0);
    useAnyEffect(() => setCount(count + 1));
    return null;
  }
  expect(() => render(<Restless />)).toThrow(message);
  log.take();
  expect(shown(render(<p>Next</p>))).toBe('Next');
});

test("React's warnings still reach the console, and name the component", () => {
  const Keyless = () => <ul>{[<li />, <li />]}</ul>;
  void act(() => render(<Keyless />));
  expect(log.take()).toMatch(/unique "key".*Keyless/s);
});
