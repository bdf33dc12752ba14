import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  Button,
  ChakraProvider,
  Checkbox,
  createListCollection,
  defaultSystem,
  Dialog,
  Input,
  Menu,
  Portal,
  Select,
} from '@chakra-ui/react';

const wrapper = ({ children }) => <ChakraProvider value={defaultSystem}>{children}</ChakraProvider>;

test('a dialog takes the focus, and gives it back on Escape', async () => {
  const user = userEvent.setup();
  render(
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <Button>Edit</Button>
      </Dialog.Trigger>
      <Portal>
        <Dialog.Positioner>
          <Dialog.Content>
            <Dialog.Title>Profile</Dialog.Title>
            <Input aria-label="Name" />
          </Dialog.Content>
        </Dialog.Positioner>
      </Portal>
    </Dialog.Root>,
    { wrapper },
  );
  await user.click(screen.getByRole('button', { name: 'Edit' }));
  const dialog = await screen.findByRole('dialog', { name: 'Profile' });
  await waitFor(() => expect(dialog).toContainElement(document.activeElement as HTMLElement));
  await user.keyboard('{Escape}');
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  await waitFor(() => expect(screen.getByText('Edit')).toHaveFocus());
});

test('a menu is worked by keyboard', async () => {
  const user = userEvent.setup();
  const chosen: string[] = [];
  render(
    <Menu.Root onSelect={({ value }) => chosen.push(value)}>
      <Menu.Trigger>Actions</Menu.Trigger>
      <Portal>
        <Menu.Positioner>
          <Menu.Content>
            <Menu.Item value="copy">Copy</Menu.Item>
            <Menu.Item value="move">Move</Menu.Item>
          </Menu.Content>
        </Menu.Positioner>
      </Portal>
    </Menu.Root>,
    { wrapper },
  );
  await user.click(screen.getByRole('button', { name: 'Actions' }));
  await waitFor(() => expect(screen.getByRole('menu')).toHaveFocus());
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  await waitFor(() => expect(chosen).toEqual(['move']));
});

test('a select is worked by pointer', async () => {
  const user = userEvent.setup();
  const sizes = createListCollection({ items: ['Small', 'Large'] });
  render(
    <Select.Root collection={sizes}>
      <Select.HiddenSelect />
      <Select.Label>Size</Select.Label>
      <Select.Control>
        <Select.Trigger>
          <Select.ValueText />
        </Select.Trigger>
      </Select.Control>
      <Select.Positioner>
        <Select.Content>
          {sizes.items.map((item) => (
            <Select.Item key={item} item={item}>
              {item}
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Positioner>
    </Select.Root>,
    { wrapper },
  );
  await user.click(screen.getByRole('combobox', { name: 'Size' }));
  await user.click(await screen.findByRole('option', { name: 'Large' }));
  await waitFor(() => expect(screen.getByRole('combobox')).toHaveTextContent('Large'));
});

test('a checkbox is checked through its label', async () => {
  render(
    <Checkbox.Root>
      <Checkbox.HiddenInput />
      <Checkbox.Control />
      <Checkbox.Label>Agree</Checkbox.Label>
    </Checkbox.Root>,
    { wrapper },
  );
  await userEvent.click(screen.getByText('Agree'));
  await waitFor(() => expect(screen.getByRole('checkbox', { name: 'Agree' })).toBeChecked());
});
