import { screen } from '@testing-library/react';
import { axe } from 'jest-axe';

import { open } from './open';

const kind = 'KIND';

test('names the section', () => {
  open(kind, '/new');
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent(kind);
});

test('has a menu for the account', async () => {
  const { user } = open(kind, '/new');
  await user.click(screen.getByRole('button', { name: 'Account' }));
  expect(screen.getAllByRole('menuitem')).toHaveLength(2);
});

test('moves through that menu by keys', async () => {
  const { user } = open(kind, '/new');
  await user.click(screen.getByText('Account'));
  await user.keyboard('{ArrowDown}');
  expect(screen.getByText('Sign out')).toHaveFocus();
});

test('has an accessible list', async () => {
  const { container } = open(kind);
  await screen.findByText(`${kind} 1`);
  expect((await axe(container)).violations).toEqual([]);
});
