import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { toast, Toaster } from 'react-hot-toast';

test('a toast is announced, and leaves in time', async () => {
  render(
    <>
      <button onClick={() => toast.success('Saved', { duration: 400, removeDelay: 10 })}>
        Save
      </button>
      <Toaster />
    </>,
  );
  await userEvent.click(screen.getByRole('button'));
  expect(await screen.findByRole('status')).toHaveTextContent('Saved');
  await waitFor(() => expect(screen.queryByRole('status')).toBeNull());
});
