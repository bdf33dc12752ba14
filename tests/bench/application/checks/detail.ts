import { screen } from '@testing-library/react';

import { open } from './open';

const kind = 'KIND';

test('shows an entry', async () => {
  open(kind, '/3');
  expect(await screen.findByRole('heading', { name: `${kind} 3` })).toBeVisible();
});

test('shows the stock in its tab', async () => {
  const { user } = open(kind, '/3');
  await user.click(await screen.findByRole('tab', { name: 'Stock' }));
  expect(screen.getByText('6 in stock')).toBeInTheDocument();
});

test('explains the name', async () => {
  const { user } = open(kind, '/3');
  await user.hover(await screen.findByText(`${kind} 3`));
  expect(await screen.findByRole('tooltip')).toHaveTextContent('As in the catalogue');
});

test('says that there is no such entry', async () => {
  open(kind, '/99');
  expect(await screen.findByRole('alert')).toHaveTextContent('404');
});
