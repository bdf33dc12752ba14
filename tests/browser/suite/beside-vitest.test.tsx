/** Vitest's own locators, actions and matchers work on what Furrow renders. */
import { cleanup, recordRenders, render, screen, waitFor } from 'furrow/dom';
import { useEffect, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
}

test('a real click renders, and both kinds of matcher see it', async () => {
  const log = vi.spyOn(console, 'error');
  const { root } = render(<Counter />);
  const record = await recordRenders(() => page.getByRole('button').click());
  expect(root).toHaveTextContent('Count 1');
  await userEvent.click(screen.getByRole('button').domNode!);
  await expect.element(page.getByRole('button')).toHaveTextContent('Count 2');
  expect(screen.getByRole('button')).toHaveFocus();
  expect(record).toHaveRenderedTimes(Counter, 1);
  expect(log).not.toHaveBeenCalled();
  log.mockRestore();
});

test('`expect.element` still waits, and still fails', async () => {
  function Late() {
    const [isShown, show] = useState(false);
    useEffect(() => void setTimeout(() => show(true), 100), []);
    return isShown && <h1>Here</h1>;
  }
  render(<Late />);
  const heading = page.getByRole('heading');
  await expect.element(heading).not.toBeInTheDocument();
  await expect.element(heading).toBeVisible();
  await expect.element(heading).toMatchAriaSnapshot();
  await expect(expect.element(heading, { timeout: 50 }).toHaveTextContent('Gone')).rejects.toThrow(
    'Gone',
  );
  expect(() => expect(heading).not.toBeVisible()).toThrow('visible');
});

test('a real hover brings `:hover`', async () => {
  render(
    <main>
      <style>{'p { visibility: hidden } h1:hover + p { visibility: visible }'}</style>
      <h1>Help</h1>
      <p>Tip</p>
    </main>,
  );
  await page.getByText('Help').hover();
  await waitFor(() => expect(screen.getByRole('paragraph')).toBeVisible());
});

test("a handler's error in a real click fails the test", async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(
    <button
      onClick={() => {
        throw new Error('Broken');
      }}
    >
      Go
    </button>,
  );
  await page.getByRole('button').click();
  expect(cleanup).toThrow('Broken');
  log.mockRestore();
});
