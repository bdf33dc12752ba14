import * as core from 'furrow';
import { render as renderWithLibrary } from 'furrow/compat/rtl';
import { configure, mockFetch, render, renderAndWait, screen } from 'furrow/dom';
import { lazy, Suspense, useEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';

describe('the entries and the set-up file share one state', () => {
  test('so a test renders and mocks', () => {
    mockFetch('/', 'Mocked');
    render(<p>First</p>);
    expect(core.screen.root).toBeInstanceOf(core.Element);
    expect(screen.getByText('First')).toBeInTheDocument();
  });

  test('and the next finds nothing of that', () => {
    expect(document.body.innerHTML).toBe('');
    expect(String(fetch)).toContain('[native code]');
  });
});

test.each([
  [() => configure({ skipIdleTime: true }), /`skipIdleTime` needs Node.*useFakeTimers/],
  [() => configure({ network: false }), /`network: false` needs Node.*mockFetch/],
  [() => render(<hr />, { mockRef: () => ({}) }), /`mockRef` needs.*Node.*spy on its methods/],
  [() => render(<hr />, { renderer: 'furrow' }), /`renderer: 'furrow'` needs.*Node.*leave/],
  [() => renderWithLibrary(<hr />), /'furrow\/compat\/rtl' needs Node.*furrow\/dom/],
])('what needs Node is refused, with its cure (%#)', (attempt, message) => {
  expect(attempt).toThrow(message);
  expect(core.getConfig()).toMatchObject({ skipIdleTime: false, network: true });
});

test('`renderAndWait` waits for an `import()` and for a real request', async () => {
  const Page = lazy(() => import('./page'));
  function Status() {
    const [status, setStatus] = useState(0);
    useEffect(() => void fetch('/suite/page.tsx').then((answer) => setStatus(answer.status)), []);
    return <output>{status}</output>;
  }
  await renderAndWait(
    <Suspense>
      <Page />
    </Suspense>,
  );
  expect(screen.getByRole('heading')).toHaveTextContent('Loaded');
  await renderAndWait(<Status />);
  expect(screen.getByRole('status')).toHaveTextContent('200');
});

describe('a request that an unmount sets off', () => {
  const answers: string[] = [];
  async function release() {
    await Promise.resolve();
    answers.push(await (await fetch('/release')).text());
  }
  function Lock() {
    useEffect(() => () => void release(), []);
    return null;
  }

  test('after its test', () => {
    mockFetch('/release', 'Mocked');
    expect(render(<Lock />).toJSON()).toBeNull();
  });

  test('has still met the mock', () => core.waitFor(() => expect(answers).toEqual(['Mocked'])));
});
