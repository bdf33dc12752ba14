import { screen } from '@testing-library/react';

import { breakServer, open } from './open';

const kind = 'KIND';

const save = () => screen.getByRole('button', { name: 'Save' });

test('starts empty', () => {
  open(kind, '/new');
  expect(screen.getByRole('textbox', { name: 'Name' })).toHaveValue('');
  expect(screen.getByLabelText('On offer')).not.toBeChecked();
});

test('takes a name', async () => {
  const { user } = open(kind, '/new');
  await user.type(screen.getByLabelText('Name'), 'Early purple');
  expect(screen.getByLabelText('Name')).toHaveValue('Early purple');
});

test('asks for a name', async () => {
  const { user } = open(kind, '/new');
  await user.click(save());
  expect(screen.getByLabelText('Name')).toHaveAccessibleDescription('Give it a name');
});

test('takes a season', async () => {
  const { user } = open(kind, '/new');
  const select = screen.getByRole('combobox', { name: /Season/ });
  await user.click(select);
  await user.click(screen.getByRole('option', { name: 'Autumn' }));
  expect(select).toHaveTextContent('Autumn');
});

test('can be on offer', async () => {
  const { user } = open(kind, '/new');
  await user.click(screen.getByText('On offer'));
  expect(screen.getByLabelText('On offer')).toBeChecked();
});

test('saves, and shows the entry', async () => {
  const { user } = open(kind, '/new');
  await user.type(screen.getByLabelText('Name'), 'Kale{Enter}');
  expect(await screen.findByRole('heading', { name: `${kind} 1` })).toBeInTheDocument();
});

test('keeps the name when the server fails', async () => {
  breakServer();
  const { user } = open(kind, '/new');
  await user.type(screen.getByLabelText('Name'), 'Kale');
  await user.click(save());
  expect(await screen.findByRole('alert')).toHaveTextContent('500');
  expect(screen.getByLabelText('Name')).toHaveValue('Kale');
});

test('moves the focus in order', async () => {
  const { user } = open(kind, '/new');
  await user.click(screen.getByLabelText('Name'));
  await user.tab();
  expect(screen.getByRole('combobox')).toHaveFocus();
});
