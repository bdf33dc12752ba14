import { screen } from '@testing-library/react';
import { axe } from 'jest-axe';

import { open } from './open';

const kind = 'KIND';

test('goes from the list to an entry', async () => {
  const { user } = open(kind);
  await user.click(await screen.findByText(`${kind} 5`));
  expect(await screen.findByRole('heading', { name: `${kind} 5` })).toBeInTheDocument();
});

test('goes to the form', async () => {
  const { user } = open(kind, '/1');
  await user.click(screen.getByRole('link', { name: 'Add' }));
  expect(screen.getByRole('button', { name: 'Save' })).toBeEnabled();
});

test('has an accessible form', async () => {
  const { container } = open(kind, '/new');
  expect((await axe(container)).violations).toEqual([]);
});
