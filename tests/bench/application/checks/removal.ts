import { screen, waitForElementToBeRemoved, within } from '@testing-library/react';

import { open } from './open';

const kind = 'KIND';

async function ask() {
  const { user } = open(kind);
  await user.click(await screen.findByText(`Delete ${kind} 2`));
  return { user, dialog: screen.getByRole('dialog', { name: 'Are you sure?' }) };
}

test('deletes after asking', async () => {
  const { user, dialog } = await ask();
  await user.click(within(dialog).getByRole('button', { name: 'Delete' }));
  expect(await screen.findByText(`Deleted ${kind} 2`)).toBeInTheDocument();
});

test('keeps the entry', async () => {
  const { user, dialog } = await ask();
  await user.click(within(dialog).getByRole('button', { name: 'Keep' }));
  await waitForElementToBeRemoved(dialog);
  expect(screen.queryByRole('alert')).not.toBeInTheDocument();
});

test('keeps the focus in the dialog', async () => {
  const { user } = await ask();
  await user.tab();
  expect(screen.getByText('Keep')).toHaveFocus();
});
