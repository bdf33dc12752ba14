import { screen, waitFor, within } from '@testing-library/react';

import { breakServer, open } from './open';

const kind = 'KIND';

test('lists each entry', async () => {
  open(kind);
  expect(screen.getByRole('progressbar')).toBeInTheDocument();
  expect(await screen.findByRole('link', { name: `${kind} 12` })).toBeVisible();
  expect(screen.getAllByRole('row')).toHaveLength(13);
});

test('marks what is sold out', async () => {
  open(kind);
  const row = (await screen.findByText(`${kind} 1`)).closest('tr')!;
  expect(within(row).getByText('Sold out')).toBeInTheDocument();
});

test('sorts by name', async () => {
  const { user } = open(kind);
  await user.click(await screen.findByRole('button', { name: 'Name' }));
  expect(screen.getAllByRole('link')[1]).toHaveTextContent(`${kind} 12`);
});

test('searches', async () => {
  const { user } = open(kind);
  await screen.findByText(`${kind} 3`);
  await user.type(screen.getByLabelText('Search'), '11');
  await waitFor(() => expect(screen.getAllByRole('row')).toHaveLength(2));
});

test('picks a row', async () => {
  const { user } = open(kind);
  const box = await screen.findByLabelText(`Pick ${kind} 4`);
  await user.click(box);
  expect(box).toBeChecked();
});

test("shows the server's failure", async () => {
  breakServer();
  open(kind);
  expect(await screen.findByRole('alert')).toHaveTextContent('500');
});
