import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import Select from 'react-select';

const options = ['Apple', 'Apricot', 'Pear'].map((label) => ({
  label,
  value: label.toLowerCase(),
}));
const order = (props = {}) => (
  <form aria-label="Order">
    <Select aria-label="Fruit" name="fruit" options={options} {...props} />
  </form>
);

test('an option is chosen by pointer', async () => {
  const user = userEvent.setup();
  render(order());
  await user.click(screen.getByText('Select...'));
  expect(screen.getByRole('combobox')).toHaveFocus();
  await user.click(screen.getByRole('option', { name: 'Pear' }));
  expect(screen.getByRole('form')).toHaveFormValues({ fruit: 'pear' });
});

test('an option is searched for and chosen by keyboard', async () => {
  const user = userEvent.setup();
  render(order());
  await user.type(screen.getByLabelText('Fruit'), 'ap');
  expect(screen.getAllByRole('option')).toHaveLength(2);
  await user.keyboard('{ArrowDown}{Enter}');
  expect(screen.getByRole('form')).toHaveFormValues({ fruit: 'apricot' });
});

test('a menu in a portal closes on Escape', async () => {
  const user = userEvent.setup();
  render(order({ menuPortalTarget: document.body }));
  await user.click(screen.getByRole('combobox'));
  expect(screen.getByRole('listbox')).toBeVisible();
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('listbox')).toBeNull();
});

test('Backspace removes the last of several values', async () => {
  render(order({ isMulti: true, defaultValue: options.slice(0, 2) }));
  await userEvent.type(screen.getByRole('combobox'), '{Backspace}');
  expect(screen.getByRole('form')).toHaveFormValues({ fruit: 'apple' });
});
