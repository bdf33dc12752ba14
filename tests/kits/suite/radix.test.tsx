import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import * as Checkbox from '@radix-ui/react-checkbox';
import * as Dialog from '@radix-ui/react-dialog';
import * as Menu from '@radix-ui/react-dropdown-menu';
import * as Select from '@radix-ui/react-select';
import * as Tabs from '@radix-ui/react-tabs';
import * as Tooltip from '@radix-ui/react-tooltip';

function Actions() {
  const [chosen, setChosen] = useState('');
  return (
    <>
      <Menu.Root>
        <Menu.Trigger>Actions</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content>
            {['Copy', 'Move'].map((name) => (
              <Menu.Item key={name} onSelect={() => setChosen(name)}>
                {name}
              </Menu.Item>
            ))}
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      <output>{chosen}</output>
    </>
  );
}

const size = (
  <form aria-label="Order">
    <Select.Root name="size" defaultValue="Small">
      <Select.Trigger aria-label="Size">
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content>
          <Select.Viewport>
            {['Small', 'Large'].map((name) => (
              <Select.Item key={name} value={name}>
                <Select.ItemText>{name}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  </form>
);

test('a dialog traps the focus, and gives it back on Escape', async () => {
  const user = userEvent.setup();
  render(
    <Dialog.Root>
      <Dialog.Trigger>Edit</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content>
          <Dialog.Title>Profile</Dialog.Title>
          <Dialog.Description>Change your name</Dialog.Description>
          <input aria-label="Name" />
          <Dialog.Close>Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>,
  );
  await user.click(screen.getByRole('button', { name: 'Edit' }));
  expect(screen.getByRole('dialog', { name: 'Profile' })).toHaveAccessibleDescription(
    'Change your name',
  );
  expect(screen.getByLabelText('Name')).toHaveFocus();
  await user.tab({ shift: true });
  expect(screen.getByRole('button', { name: 'Close' })).toHaveFocus();
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
  await waitFor(() => expect(screen.getByRole('button', { name: 'Edit' })).toHaveFocus());
});

test('a menu is worked by pointer', async () => {
  const user = userEvent.setup();
  render(<Actions />);
  await user.click(screen.getByRole('button', { name: 'Actions' }));
  await user.click(screen.getByRole('menuitem', { name: 'Copy' }));
  expect(screen.getByRole('status')).toHaveTextContent('Copy');
});

test('a menu is worked by keyboard', async () => {
  const user = userEvent.setup();
  render(<Actions />);
  await user.tab();
  await user.keyboard('{Enter}');
  await user.keyboard('{ArrowDown}');
  await waitFor(() => expect(screen.getByRole('menuitem', { name: 'Move' })).toHaveFocus());
  await user.keyboard('{Enter}');
  expect(screen.getByRole('status')).toHaveTextContent('Move');
});

test('a select is worked by pointer, and fills its form', async () => {
  const user = userEvent.setup();
  render(size);
  expect(screen.getByRole('combobox')).toHaveTextContent('Small');
  await user.click(screen.getByRole('combobox', { name: 'Size' }));
  await user.click(screen.getByRole('option', { name: 'Large' }));
  expect(screen.getByRole('combobox')).toHaveTextContent('Large');
  expect(screen.getByRole('form')).toHaveFormValues({ size: 'Large' });
});

test('a select is worked by keyboard', async () => {
  const user = userEvent.setup();
  render(size);
  await user.tab();
  await user.keyboard('{Enter}');
  await waitFor(() => expect(screen.getByRole('option', { name: 'Small' })).toHaveFocus());
  await user.keyboard('{ArrowDown}');
  await waitFor(() => expect(screen.getByRole('option', { name: 'Large' })).toHaveFocus());
  await user.keyboard('{Enter}');
  expect(screen.getByRole('combobox')).toHaveTextContent('Large');
});

test('a checkbox tells its form of a change', async () => {
  const changes: unknown[] = [];
  render(
    <form onChange={(event) => changes.push(new FormData(event.currentTarget).get('agree'))}>
      <Checkbox.Root name="agree" aria-label="Agree" />
    </form>,
  );
  await userEvent.click(screen.getByRole('checkbox', { name: 'Agree' }));
  expect(screen.getByRole('checkbox')).toBeChecked();
  expect(changes).toEqual(['on']);
});

test('an arrow key moves to the next tab', async () => {
  const user = userEvent.setup();
  render(
    <Tabs.Root defaultValue="mail">
      <Tabs.List>
        <Tabs.Trigger value="mail">Mail</Tabs.Trigger>
        <Tabs.Trigger value="chat">Chat</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="mail">No mail</Tabs.Content>
      <Tabs.Content value="chat">Two chats</Tabs.Content>
    </Tabs.Root>,
  );
  await user.tab();
  await user.keyboard('{ArrowRight}');
  expect(await screen.findByRole('tabpanel', { name: 'Chat' })).toHaveTextContent('Two chats');
});

test('a tooltip opens on focus and closes on Escape', async () => {
  const user = userEvent.setup();
  render(
    <Tooltip.Provider>
      <Tooltip.Root>
        <Tooltip.Trigger>Save</Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content>Saves the draft</Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>,
  );
  await user.tab();
  expect(await screen.findByRole('tooltip')).toHaveTextContent('Saves the draft');
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('tooltip')).toBeNull();
});

test('a dialog that a style sheet animates still closes', async () => {
  const user = userEvent.setup();
  render(
    <Dialog.Root defaultOpen>
      <style>
        {
          '[data-state=open] { animation-name: enter } [data-state=closed] { animation-name: leave }'
        }
      </style>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Profile</Dialog.Title>
      </Dialog.Content>
    </Dialog.Root>,
  );
  expect(screen.getByRole('dialog')).toBeVisible();
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
});
