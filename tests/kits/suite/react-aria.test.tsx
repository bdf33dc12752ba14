import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import {
  Button,
  ComboBox,
  Dialog,
  DialogTrigger,
  Heading,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Menu,
  MenuItem,
  MenuTrigger,
  Modal,
  Popover,
  Select,
  SelectValue,
  Switch,
  Tab,
  TabList,
  TabPanel,
  Tabs,
} from 'react-aria-components';

const fruits = (
  <Popover>
    <ListBox>
      {['Apple', 'Apricot', 'Pear'].map((name) => (
        <ListBoxItem key={name} id={name}>
          {name}
        </ListBoxItem>
      ))}
    </ListBox>
  </Popover>
);

function Actions() {
  const [chosen, setChosen] = useState('');
  return (
    <>
      <MenuTrigger>
        <Button>Actions</Button>
        <Popover>
          <Menu onAction={(key) => setChosen(String(key))}>
            <MenuItem id="copy">Copy</MenuItem>
            <MenuItem id="move">Move</MenuItem>
          </Menu>
        </Popover>
      </MenuTrigger>
      <output>{chosen}</output>
    </>
  );
}

test('a dialog takes the focus, and gives it back on Escape', async () => {
  const user = userEvent.setup();
  render(
    <DialogTrigger>
      <Button>Edit</Button>
      <Modal>
        <Dialog>
          <Heading slot="title">Profile</Heading>
          <Button slot="close">Close</Button>
        </Dialog>
      </Modal>
    </DialogTrigger>,
  );
  await user.click(screen.getByRole('button', { name: 'Edit' }));
  await waitFor(() => expect(screen.getByRole('dialog', { name: 'Profile' })).toHaveFocus());
  expect(screen.queryByRole('button', { name: 'Edit' })).toBeNull();
  await user.tab();
  expect(screen.getByRole('button', { name: 'Close' })).toHaveFocus();
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
  await waitFor(() => expect(screen.getByRole('button', { name: 'Edit' })).toHaveFocus());
});

test('a menu is worked by keyboard', async () => {
  const user = userEvent.setup();
  render(<Actions />);
  await user.tab();
  await user.keyboard('{Enter}');
  await user.keyboard('{ArrowDown}');
  expect(screen.getByRole('menuitem', { name: 'Move' })).toHaveFocus();
  await user.keyboard('{Enter}');
  expect(await screen.findByRole('status')).toHaveTextContent('move');
});

test('a select is worked by pointer', async () => {
  const user = userEvent.setup();
  render(
    <Select>
      <Label>Fruit</Label>
      <Button>
        <SelectValue />
      </Button>
      {fruits}
    </Select>,
  );
  await user.click(screen.getByRole('button', { name: /Fruit/ }));
  await user.click(screen.getByRole('option', { name: 'Pear' }));
  expect(screen.getByRole('button', { name: /Fruit/ })).toHaveTextContent('Pear');
});

test('a combo box filters as the user types', async () => {
  const user = userEvent.setup();
  render(
    <ComboBox>
      <Label>Fruit</Label>
      <Input />
      <Button>Open</Button>
      {fruits}
    </ComboBox>,
  );
  await user.type(screen.getByRole('combobox', { name: 'Fruit' }), 'ap');
  expect(screen.getAllByRole('option')).toHaveLength(2);
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect(screen.getByRole('combobox')).toHaveValue('Apricot');
});

test('a switch is turned on through its label', async () => {
  render(<Switch>Wi-Fi</Switch>);
  await userEvent.click(screen.getByText('Wi-Fi'));
  expect(screen.getByRole('switch', { name: 'Wi-Fi' })).toBeChecked();
});

test('what stands among tabs is there once, and an arrow key moves to the next', async () => {
  const user = userEvent.setup();
  render(
    <Tabs>
      <p>Inbox</p>
      <TabList aria-label="Kind">
        <Tab id="mail">Mail</Tab>
        <Tab id="chat">Chat</Tab>
      </TabList>
      <TabPanel id="mail">No mail</TabPanel>
      <TabPanel id="chat">Two chats</TabPanel>
    </Tabs>,
  );
  expect(screen.getAllByText('Inbox')).toHaveLength(1);
  await user.tab();
  await user.keyboard('{ArrowRight}');
  expect(screen.getByRole('tabpanel')).toHaveTextContent('Two chats');
});
