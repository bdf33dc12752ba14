import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import {
  Combobox,
  ComboboxInput,
  ComboboxOption,
  ComboboxOptions,
  Dialog,
  DialogPanel,
  DialogTitle,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
  Menu,
  MenuButton,
  MenuItem,
  MenuItems,
} from '@headlessui/react';

const FRUITS = ['Apple', 'Apricot', 'Pear'];

function Profile() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Edit</button>
      <Dialog open={open} onClose={setOpen}>
        <DialogPanel>
          <DialogTitle>Profile</DialogTitle>
          <input aria-label="Name" data-autofocus />
        </DialogPanel>
      </Dialog>
    </>
  );
}

function Search() {
  const [query, setQuery] = useState('');
  return (
    <Combobox defaultValue="">
      <ComboboxInput aria-label="Fruit" onChange={(event) => setQuery(event.target.value)} />
      <ComboboxOptions>
        {FRUITS.filter((name) => name.startsWith(query)).map((name) => (
          <ComboboxOption key={name} value={name}>
            {name}
          </ComboboxOption>
        ))}
      </ComboboxOptions>
    </Combobox>
  );
}

test('a dialog takes the focus, and gives it back on Escape', async () => {
  const user = userEvent.setup();
  render(<Profile />);
  await user.click(screen.getByRole('button', { name: 'Edit' }));
  const dialog = await screen.findByRole('dialog', { name: 'Profile' });
  await waitFor(() => expect(within(dialog).getByLabelText('Name')).toHaveFocus());
  await user.keyboard('{Escape}');
  await waitFor(() => expect(dialog).not.toBeInTheDocument());
  await waitFor(() => expect(screen.getByRole('button', { name: 'Edit' })).toHaveFocus());
});

test('a menu is worked by keyboard', async () => {
  const user = userEvent.setup();
  const chosen: string[] = [];
  render(
    <Menu>
      <MenuButton>Actions</MenuButton>
      <MenuItems>
        {['Copy', 'Move'].map((name) => (
          <MenuItem key={name}>
            <button onClick={() => chosen.push(name)}>{name}</button>
          </MenuItem>
        ))}
      </MenuItems>
    </Menu>,
  );
  await user.tab();
  await user.keyboard('{Enter}');
  await waitFor(() => expect(screen.getByRole('menu')).toHaveFocus());
  await user.keyboard('{ArrowDown}{Enter}');
  expect(chosen).toEqual(['Move']);
});

test('a list box is worked by pointer', async () => {
  const user = userEvent.setup();
  render(
    <Listbox defaultValue="Apple">
      <ListboxButton>{({ value }) => value}</ListboxButton>
      <ListboxOptions anchor="bottom">
        {FRUITS.map((name) => (
          <ListboxOption key={name} value={name}>
            {name}
          </ListboxOption>
        ))}
      </ListboxOptions>
    </Listbox>,
  );
  await user.click(screen.getByRole('button', { name: 'Apple' }));
  await user.click(screen.getByRole('option', { name: 'Pear' }));
  await waitFor(() => expect(screen.getByRole('button', { name: 'Pear' })).toHaveFocus());
});

test('a combo box filters as the user types', async () => {
  const user = userEvent.setup();
  render(<Search />);
  await user.type(screen.getByRole('combobox'), 'Ap');
  expect(screen.getAllByRole('option')).toHaveLength(2);
  await user.keyboard('{ArrowDown}{Enter}');
  await waitFor(() => expect(screen.getByRole('combobox')).toHaveValue('Apricot'));
});
