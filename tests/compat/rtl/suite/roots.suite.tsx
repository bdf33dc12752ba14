import '@testing-library/jest-dom';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { Component, Suspense, useState, type ReactNode } from 'react';

import { pageLog } from './page-log';
import { isReact18, logOf, mocks } from './runner';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

function serve(html: string) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  return container;
}

test('`hydrate` takes over the nodes that are there', () => {
  const container = serve('<button>0</button>');
  const button = container.firstChild;
  const { rerender } = render(<Counter />, { container, hydrate: true });
  fireEvent.click(screen.getByRole('button'));
  rerender(<Counter />);
  expect(screen.getByRole('button', { name: '1' })).toBe(button);
});

test('markup that does not fit goes to `onRecoverableError`', () => {
  logOf('error');
  const onRecoverableError = mocks.fn();
  render(<Counter />, { container: serve('<p>0</p>'), hydrate: true, onRecoverableError });
  expect(onRecoverableError.mock.calls[0]![0].message).toMatch(/^Hydration failed/);
  expect(screen.getByRole('button')).toBeInTheDocument();
});

test('the document can be the container', () => {
  logOf('error');
  const { documentElement } = document;
  const page = (
    <html lang="fr">
      <body>
        <Counter />
      </body>
    </html>
  );
  const { getByRole, unmount } = render(page, { container: document });
  expect(getByRole('button').parentNode).toBe(document.body);
  expect(document.documentElement.lang).toBe('fr');
  unmount();
  if (isReact18) document.append(documentElement);
});

test('hydration passes over the comments of texts and of Suspense', () => {
  const errors = logOf('error');
  const container = serve('<p>a<!-- -->b</p><!--$--><button>0</button><!--/$-->');
  const button = container.querySelector('button')!;
  render(
    <>
      <p>
        {'a'}
        {'b'}
      </p>
      <Suspense fallback="Wait">
        <Counter />
      </Suspense>
    </>,
    { container, hydrate: true },
  );
  fireEvent.click(button);
  expect(container.innerHTML).toBe('<p>a<!-- -->b</p><!--$--><button>1</button><!--/$-->');
  expect(errors).toEqual([]);
});

test('hydration takes a style as the server wrote it, and warns of an attribute that differs', () => {
  const errors = logOf('error');
  const html = '<p style="color:#f00;margin:0" class="a"></p>';
  const page = (name: string) => <p style={{ color: '#f00', margin: 0 }} className={name} />;
  render(page('a'), { container: serve(html), hydrate: true });
  expect(errors).toEqual([]);
  render(page('b'), { container: serve(html), hydrate: true });
  // React 18 warns once in a file, and has done so above.
  if (!isReact18) expect(errors).toEqual([expect.stringContaining("didn't match")]);
});

test('a title goes to the head, and a form calls its action', async () => {
  if (isReact18) return expect(render(<title>Page</title>).container.innerHTML).toContain('Page');
  const action = mocks.fn();
  render(
    <form action={action}>
      <title>Page</title>
      <input name="city" defaultValue="Oslo" />
      <button name="intent" value="save" />
    </form>,
  );
  expect(document.head.querySelector('title')).toHaveTextContent('Page');
  await act(async () => screen.getByRole('button').click());
  expect(Object.fromEntries(action.mock.calls[0]![0])).toEqual({ city: 'Oslo', intent: 'save' });
});

/** Runs `action`, and gives the messages of the errors that the window heard of meanwhile. */
function reportsOf(action: () => void) {
  const messages = new Set<string>();
  const hear = ({ error }: ErrorEvent) => void messages.add(error.message);
  window.addEventListener('error', hear);
  try {
    action();
  } finally {
    window.removeEventListener('error', hear);
  }
  return [...messages];
}

function fail(): never {
  throw new Error('Broken');
}

test("a listener's error goes to the window and the log, and the next listener still runs", () => {
  // Under Vitest, jsdom logs this to Node's console, and the stand-in to the test's.
  const logs = [logOf('error'), pageLog()];
  const types: unknown[] = [];
  render(<button onClick={() => types.push(window.event?.type)} />);
  screen.getByRole('button').addEventListener('click', fail);
  expect(reportsOf(() => fireEvent.click(screen.getByRole('button')))).toEqual(['Broken']);
  expect(types).toEqual(['click']);
  expect(window.event).toBeUndefined();
  expect(logs.flat()).toEqual([expect.stringContaining('Uncaught [Error: Broken]')]);
});

test("so does a handler's, and a boundary still catches a component's", () => {
  logOf('error');
  class Boundary extends Component<{ children: ReactNode }> {
    static getDerivedStateFromError = () => ({ isBroken: true });
    override state = { isBroken: false };
    override render = () => (this.state.isBroken ? 'Sorry' : this.props.children);
  }
  const Broken = fail;
  render(<button onClick={fail} />);
  expect(reportsOf(() => fireEvent.click(screen.getByRole('button')))).toEqual(['Broken']);
  render(<Broken />, { wrapper: Boundary });
  expect(screen.getByText('Sorry')).toBeInTheDocument();
});

test('`onWheel` is passive', () => {
  render(<button onWheel={(event) => event.preventDefault()} />);
  expect(fireEvent.wheel(screen.getByRole('button'))).toBe(true);
});
