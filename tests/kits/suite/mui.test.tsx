import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import {
  Autocomplete,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogTitle,
  FormControlLabel,
  Menu,
  MenuItem,
  Tab,
  Tabs,
  TextField,
  Tooltip,
} from '@mui/material';

function Confirm() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Delete</Button>
      <Dialog open={open} onClose={() => setOpen(false)}>
        <DialogTitle>Delete the file?</DialogTitle>
        <DialogActions>
          <Button>Keep</Button>
          <Button>Confirm</Button>
        </DialogActions>
      </Dialog>
    </>
  );
}

function Actions() {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [chosen, setChosen] = useState('');
  return (
    <>
      <Button onClick={(event) => setAnchor(event.currentTarget)}>Actions</Button>
      <Menu anchorEl={anchor} open={anchor !== null} onClose={() => setAnchor(null)}>
        {['Copy', 'Move'].map((name) => (
          <MenuItem
            key={name}
            onClick={() => {
              setChosen(name);
              setAnchor(null);
            }}
          >
            {name}
          </MenuItem>
        ))}
      </Menu>
      <output>{chosen}</output>
    </>
  );
}

function Sections() {
  const [value, setValue] = useState(0);
  return (
    <Tabs value={value} onChange={(_, next) => setValue(next)}>
      <Tab label="Mail" />
      <Tab label="Chat" />
    </Tabs>
  );
}

test('a dialog hides the page, holds the focus, and gives it back on Escape', async () => {
  const user = userEvent.setup();
  render(<Confirm />);
  await user.click(screen.getByRole('button', { name: 'Delete' }));
  const dialog = screen.getByRole('dialog', { name: 'Delete the file?' });
  expect(screen.queryByRole('button', { name: 'Delete' })).toBeNull();
  await user.tab();
  expect(within(dialog).getByRole('button', { name: 'Keep' })).toHaveFocus();
  await user.keyboard('{Escape}');
  await waitFor(() => expect(dialog).not.toBeInTheDocument());
  expect(screen.getByRole('button', { name: 'Delete' })).toHaveFocus();
});

test('a menu is worked by keyboard', async () => {
  const user = userEvent.setup();
  render(<Actions />);
  await user.click(screen.getByRole('button', { name: 'Actions' }));
  await user.keyboard('{ArrowDown}');
  expect(screen.getByRole('menuitem', { name: 'Move' })).toHaveFocus();
  await user.keyboard('{Enter}');
  expect(await screen.findByRole('status')).toHaveTextContent('Move');
});

test('a select is worked by pointer', async () => {
  const user = userEvent.setup();
  render(
    <TextField select label="Size" defaultValue="s">
      <MenuItem value="s">Small</MenuItem>
      <MenuItem value="l">Large</MenuItem>
    </TextField>,
  );
  await user.click(screen.getByRole('combobox', { name: /Size/ }));
  await user.click(screen.getByRole('option', { name: 'Large' }));
  expect(await screen.findByRole('combobox')).toHaveTextContent('Large');
});

test('an autocomplete filters as the user types', async () => {
  const user = userEvent.setup();
  render(
    <Autocomplete
      options={['Apple', 'Apricot', 'Pear']}
      renderInput={(props) => <TextField {...props} label="Fruit" />}
    />,
  );
  await user.type(screen.getByLabelText('Fruit'), 'ap');
  expect(screen.getAllByRole('option')).toHaveLength(2);
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect(screen.getByRole('combobox')).toHaveValue('Apricot');
});

test('a checkbox is checked through its label', async () => {
  render(<FormControlLabel control={<Checkbox />} label="Agree" />);
  await userEvent.click(screen.getByText('Agree'));
  expect(screen.getByRole('checkbox', { name: 'Agree' })).toBeChecked();
});

test('a tab is chosen by keyboard', async () => {
  const user = userEvent.setup();
  render(<Sections />);
  await user.tab();
  await user.keyboard('{ArrowRight}{Enter}');
  expect(screen.getByRole('tab', { selected: true })).toHaveTextContent('Chat');
});

test('a tooltip comes and goes with the pointer', async () => {
  const user = userEvent.setup();
  render(
    <Tooltip title="Saves the draft" describeChild>
      <Button>Save</Button>
    </Tooltip>,
  );
  await user.hover(screen.getByRole('button'));
  expect(await screen.findByRole('tooltip')).toHaveTextContent('Saves the draft');
  await user.unhover(screen.getByRole('button'));
  await waitFor(() => expect(screen.queryByRole('tooltip')).toBeNull());
});

test('a disabled button takes no pointer', async () => {
  render(<Button disabled>Pay</Button>);
  await expect(userEvent.click(screen.getByRole('button'))).rejects.toThrow(/pointer-events/);
});
