import { mockDocument, render, screen, userEvent } from 'furrow/dom';

const onStandIn = 'document' in globalThis ? () => {} : it;

it.each([
  ['`inert`', '<p inert><button>Go</button></p>'],
  ['`visibility: hidden`', '<p style="visibility: hidden"><button>Go</button></p>'],
])('refuses a click because of %s', async (cause, html) => {
  render(<div dangerouslySetInnerHTML={{ __html: html }} />);
  await expect(userEvent.click(screen.getByText('Go'))).rejects.toThrow(`because of ${cause}`);
});

onStandIn('clicks a button that the hover on its row shows', async () => {
  let clicks = 0;
  render(
    <p>
      <style>{'button { visibility: hidden } p:hover button { visibility: visible }'}</style>
      <button onClick={() => (clicks += 1)}>Go</button>
    </p>,
  );
  expect(screen.queryByRole('button')).toBeNull();
  await userEvent.click(screen.getByText('Go'));
  expect(clicks).toBe(1);
});

onStandIn('reaches what its own hover keeps shown only while something else shows it', async () => {
  render(
    <p>
      <style>{'b { visibility: hidden } i:hover + b, b:hover { visibility: visible }'}</style>
      <i>Help</i>
      <b>Tip</b>
    </p>,
  );
  await expect(userEvent.click(screen.getByText('Tip'))).rejects.toThrow('`visibility: hidden`');
  await userEvent.hover(screen.getByText('Help'));
  await userEvent.hover(screen.getByText('Tip'));
  expect(screen.getByText('Tip')).toBeVisible();
});

onStandIn('has a DataTransfer, and animations that finish and cancel', async () => {
  mockDocument();
  const data = new DataTransfer();
  data.setData('text', 'Kale');
  expect(data.types).toEqual(['text/plain']);

  const [short, long] = [1, 1e6].map((time) => document.body.animate({ opacity: 0 }, time));
  const { finished } = long!;
  long!.cancel();
  await expect(finished).rejects.toMatchObject({ name: 'AbortError' });
  expect((await short!.finished).playState).toBe('finished');
});
