import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { toast, Toaster } from 'sonner';

function renderWithToaster(button) {
  // Toasts are kept in the module, and outlive a tree.
  toast.dismiss();
  render(
    <>
      {button}
      <Toaster />
    </>,
  );
}

test('a toast appears, and its action takes it away', async () => {
  const user = userEvent.setup();
  const undone: string[] = [];
  const archive = () =>
    toast('Archived', { action: { label: 'Undo', onClick: () => undone.push('archive') } });
  renderWithToaster(<button onClick={archive}>Archive</button>);
  await user.click(screen.getByRole('button', { name: 'Archive' }));
  expect(await screen.findByRole('listitem')).toHaveTextContent('Archived');
  await user.click(screen.getByRole('button', { name: 'Undo' }));
  expect(undone).toEqual(['archive']);
  await waitFor(() => expect(screen.queryByText('Archived')).toBeNull());
});

test('a toast follows a promise', async () => {
  const save = () =>
    toast.promise(Promise.resolve('draft'), {
      loading: 'Saving',
      success: (name) => `Saved ${name}`,
    });
  renderWithToaster(<button onClick={save}>Save</button>);
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));
  expect(await screen.findByText('Saved draft')).toBeInTheDocument();
});
