import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { toast, Toaster } from 'react-hot-toast';

function renderWithToaster(button) {
  // Toasts are kept in the module, and outlive a tree.
  toast.remove();
  render(
    <>
      {button}
      <Toaster />
    </>,
  );
}

test('a toast is announced, and leaves in time', async () => {
  renderWithToaster(
    <button onClick={() => toast.success('Saved', { duration: 400, removeDelay: 10 })}>
      Save
    </button>,
  );
  await userEvent.click(screen.getByRole('button'));
  expect(await screen.findByRole('status')).toHaveTextContent('Saved');
  await waitFor(() => expect(screen.queryByRole('status')).toBeNull());
});
