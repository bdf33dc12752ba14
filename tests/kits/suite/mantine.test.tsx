import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import {
  Button,
  MantineProvider,
  Menu,
  Modal,
  NumberInput,
  Select,
  TextInput,
} from '@mantine/core';

const wrapper = ({ children }) => <MantineProvider env="test">{children}</MantineProvider>;
const fruit = <Select label="Fruit" data={['Apple', 'Apricot', 'Pear']} searchable />;

function Profile() {
  const [opened, setOpened] = useState(false);
  return (
    <>
      <Button onClick={() => setOpened(true)}>Edit</Button>
      <Modal title="Profile" opened={opened} onClose={() => setOpened(false)}>
        <TextInput label="Name" data-autofocus />
      </Modal>
    </>
  );
}

test('a modal takes the focus, and gives it back on Escape', async () => {
  const user = userEvent.setup();
  render(<Profile />, { wrapper });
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
      <Menu.Target>
        <Button>Actions</Button>
      </Menu.Target>
      <Menu.Dropdown>
        {['Copy', 'Move'].map((name) => (
          <Menu.Item key={name} onClick={() => chosen.push(name)}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>,
    { wrapper },
  );
  await user.click(screen.getByRole('button', { name: 'Actions' }));
  const menu = await screen.findByRole('menu');
  await waitFor(() => expect(menu).toContainElement(document.activeElement as HTMLElement));
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect(chosen).toEqual(['Move']);
});

test('a select is worked by pointer', async () => {
  const user = userEvent.setup();
  render(fruit, { wrapper });
  await user.click(screen.getByRole('combobox', { name: 'Fruit' }));
  await user.click(await screen.findByRole('option', { name: 'Pear' }));
  expect(screen.getByRole('combobox')).toHaveValue('Pear');
});

test('a select is searched by keyboard', async () => {
  const user = userEvent.setup();
  render(fruit, { wrapper });
  await user.type(screen.getByRole('combobox'), 'ap');
  expect(screen.getAllByRole('option')).toHaveLength(2);
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect(screen.getByRole('combobox')).toHaveValue('Apricot');
});

test('a number field formats what is typed, and steps', async () => {
  render(<NumberInput label="Price" thousandSeparator="," prefix="$" />, { wrapper });
  await userEvent.type(screen.getByLabelText('Price'), '1234{ArrowUp}');
  expect(screen.getByLabelText('Price')).toHaveValue('$1,235');
});
