import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { AnimatePresence, motion } from 'motion/react';

const transition = { duration: 0.05 };

function Notice() {
  const [shown, setShown] = useState(false);
  return (
    <>
      <button onClick={() => setShown(!shown)}>Toggle</button>
      <AnimatePresence>
        {shown && (
          <motion.p
            key="notice"
            initial={{ opacity: 0 }}
            animate={{ opacity: 1 }}
            exit={{ opacity: 0 }}
            transition={transition}
          >
            Saved
          </motion.p>
        )}
      </AnimatePresence>
    </>
  );
}

test('an element fades in, and leaves once it has faded out', async () => {
  const user = userEvent.setup();
  render(<Notice />);
  await user.click(screen.getByRole('button'));
  await waitFor(() => expect(screen.getByText('Saved')).toHaveStyle({ opacity: '1' }));
  await user.click(screen.getByRole('button'));
  await waitFor(() => expect(screen.queryByText('Saved')).toBeNull());
});

test('an element grows under the pointer', async () => {
  render(
    <motion.button whileHover={{ scale: 2 }} transition={transition}>
      Buy
    </motion.button>,
  );
  await userEvent.hover(screen.getByRole('button'));
  await waitFor(() => expect(screen.getByRole('button')).toHaveStyle('transform: scale(2)'));
});

test('an element that starts hidden is not visible', () => {
  render(<motion.p initial={{ visibility: 'hidden' }}>Later</motion.p>);
  expect(screen.getByText('Later')).not.toBeVisible();
});
