/** In the node environment, the page comes with the first call that needs one. */
import { render, screen } from 'furrow/compat/rtl';
import userEvent from 'furrow/compat/user-event';

test('a session can begin before the first render, and sees what that renders', async () => {
  expect(typeof document).toBe('undefined');
  const user = userEvent.setup();
  const onChange = jest.fn();
  render(<input onChange={onChange} />);

  await user.tab();
  await user.keyboard('a');
  await userEvent.keyboard('b');
  expect(screen.getByRole('textbox')).toHaveValue('ab');
  expect(onChange).toHaveBeenCalledTimes(2);
  expect(screen.getByRole('textbox').ownerDocument).toBe(document);
});
