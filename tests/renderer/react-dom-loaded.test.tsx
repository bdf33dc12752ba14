/** The node environment, in which the code under test has imported a part of React DOM. */
import { render, screen, userEvent } from 'furrow/dom';
import { createContext, startTransition, useActionState, useContext } from 'react';
import 'react-dom/client';
import { renderToString } from 'react-dom/server';

import { shown, watchConsole } from '../conformance/react/fixtures';

watchConsole();

test('an async action commits', async () => {
  function Counter() {
    const [count, add] = useActionState(async (previous: number) => previous + 1, 0);
    return <button onClick={() => startTransition(add)}>{count}</button>;
  }
  render(<Counter />);
  await userEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('button')).toHaveTextContent('1');
});

test('a context serves renderToString and Furrow in turn, with no warning', () => {
  const Theme = createContext('none');
  const Label = () => useContext(Theme);
  const themed = (value: string) => (
    <Theme value={value}>
      <Label />
    </Theme>
  );
  const results = [
    renderToString(themed('a')),
    shown(render(themed('b'))),
    renderToString(themed('c')),
  ];
  expect(results).toEqual(['a', 'b', 'c']);
});
