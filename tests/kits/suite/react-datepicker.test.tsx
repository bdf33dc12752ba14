import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { DatePicker } from 'react-datepicker';

function Day() {
  const [date, setDate] = useState<Date | null>(new Date(2024, 1, 10));
  return <DatePicker selected={date} onChange={setDate} dateFormat="yyyy-MM-dd" />;
}

test('a day of the next month is chosen by pointer', async () => {
  const user = userEvent.setup();
  render(<Day />);
  await user.click(screen.getByRole('textbox'));
  await user.click(screen.getByRole('button', { name: 'Next Month' }));
  await user.click(screen.getByLabelText(/March 15th, 2024/));
  expect(screen.getByRole('textbox')).toHaveValue('2024-03-15');
});

test('a day is chosen by keyboard', async () => {
  const user = userEvent.setup();
  render(<Day />);
  await user.tab();
  await user.keyboard('{ArrowDown}');
  await waitFor(() => expect(screen.getByLabelText(/February 10th/)).toHaveFocus());
  await user.keyboard('{ArrowRight}');
  await waitFor(() => expect(screen.getByLabelText(/February 11th/)).toHaveFocus());
  await user.keyboard('{Enter}');
  expect(screen.getByRole('textbox')).toHaveValue('2024-02-11');
});

test('the calendar follows a typed date, and closes on Escape', async () => {
  const user = userEvent.setup();
  render(<Day />);
  await user.clear(screen.getByRole('textbox'));
  await user.keyboard('2025-07-04');
  expect(screen.getByRole('heading', { name: 'July 2025' })).toBeVisible();
  await user.keyboard('{Escape}');
  await waitFor(() => expect(screen.queryByRole('heading')).toBeNull());
});
