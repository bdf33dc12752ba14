import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';

import { pageLog } from './page-log';
import { mocks, sleep } from './runner';

const LEAVING = 'Not implemented: navigation (except hash changes)';
const start = location.href;

afterEach(() => history.replaceState(null, '', start));

describe('a click on a link', () => {
  test.each([
    [{ href: '/away' }, 1, ''],
    [{ href: 'mailto:ann@shop.test', target: '_TOP' }, 1, ''],
    [{ href: '/away', target: '_blank' }, 0, ''],
    [{ href: '/away', onClick: (event: React.MouseEvent) => event.preventDefault() }, 0, ''],
    [{ href: '' }, 0, ''],
    [{}, 0, ''],
    [{ href: '#crème' }, 0, '#cr%C3%A8me'],
  ])('with %j logs %d times, and leads to "%s"', async (props, times, hash) => {
    const log = pageLog();
    render(
      <a {...props}>
        <b>Go</b>
      </a>,
    );
    fireEvent.click(screen.getByText('Go'));
    expect([log, location.href]).toEqual([[], start]);
    await sleep(5);
    expect([log, location.href]).toEqual([
      Array(times).fill(expect.stringContaining(LEAVING)),
      start + hash,
    ]);
  });
});

test('a script that would leave the page is logged, and the address stays', () => {
  const log = pageLog();
  location.assign('/away');
  location.search = '?a=1';
  location.reload();
  expect([log, location.href]).toEqual([Array(3).fill(expect.stringContaining(LEAVING)), start]);
});

test('a submit is logged, unless it is prevented or invalid', () => {
  const log = pageLog();
  render(
    <>
      <form onSubmit={(event) => event.preventDefault()}>
        <button />
      </form>
      <form>
        <input required />
        <button />
      </form>
      <form>
        <button />
      </form>
    </>,
  );
  for (const button of screen.getAllByRole('button')) fireEvent.click(button);
  document.querySelector('form')!.submit();
  expect(log).toEqual([
    expect.stringContaining('requestSubmit'),
    expect.stringContaining('submit'),
  ]);
});

test('each way of changing `open` sends one `toggle`, later', async () => {
  const onToggle = mocks.fn();
  const details = (open: boolean) => (
    <details open={open} onToggle={onToggle}>
      <summary>More</summary>
    </details>
  );
  const { rerender } = render(details(false));
  const node = document.querySelector('details')!;
  const changes = [
    () => rerender(details(true)),
    () => node.removeAttribute('open'),
    () => fireEvent.click(screen.getByText('More')),
    () => [node.toggleAttribute('open'), (node.open = true)],
  ];
  for (const [count, change] of changes.entries()) {
    change();
    expect(onToggle).toHaveBeenCalledTimes(count);
    await sleep(5);
    expect(onToggle).toHaveBeenCalledTimes(count + 1);
  }
});

test.each([
  ['submit', '<button></button>'],
  ['reset', '<button type="reset"></button>'],
  ['change', '<input type="checkbox">'],
])('a click sends no `%s` in a form that has left the page', (type, innerHTML) => {
  const form = Object.assign(document.createElement('form'), { innerHTML });
  const listener = mocks.fn((event: Event) => event.preventDefault());
  form.addEventListener(type, listener);
  document.body.append(form);
  fireEvent.click(form.firstChild!);
  form.addEventListener('click', () => form.remove());
  fireEvent.click(form.firstChild!);
  expect(listener).toHaveBeenCalledTimes(1);
});

test('a form that its button hides by a state is submitted first', () => {
  const onSubmit = mocks.fn((event: React.FormEvent) => event.preventDefault());
  function Closing() {
    const [isOpen, setOpen] = useState(true);
    return isOpen ? (
      <form onSubmit={onSubmit}>
        <button onClick={() => setOpen(false)} />
      </form>
    ) : null;
  }
  render(<Closing />);
  fireEvent.click(screen.getByRole('button'));
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test("a link in a frame leaves the page's address alone", async () => {
  pageLog();
  render(<iframe title="Preview" />);
  const { body } = screen.getByTitle<HTMLIFrameElement>('Preview').contentDocument!;
  body.innerHTML = '<a href="#inner">Go</a>';
  body.querySelector('a')!.click();
  await sleep(5);
  expect(location.href).toBe(start);
});
