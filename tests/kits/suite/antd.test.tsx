import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { Button, Dropdown, Form, Input, Modal, Select, Table } from 'antd';

function Confirm() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Delete</Button>
      <Modal title="Delete the file?" open={open} onCancel={() => setOpen(false)}>
        It is gone for good.
      </Modal>
    </>
  );
}

function Fruit() {
  const [value, setValue] = useState<string>();
  return (
    <>
      <Select
        value={value}
        onChange={setValue}
        options={[
          { value: 'apple', label: 'Apple' },
          { value: 'pear', label: 'Pear' },
        ]}
      />
      <p data-testid="value">{value}</p>
    </>
  );
}

test('a modal opens, and closes on Escape', async () => {
  const user = userEvent.setup();
  render(<Confirm />);
  await user.click(screen.getByText('Delete'));
  const dialog = await screen.findByRole('dialog');
  await waitFor(() => expect(dialog).toBeVisible());
  expect(dialog).toHaveTextContent('It is gone for good.');
  await user.keyboard('{Escape}');
  await waitFor(() => expect(dialog).not.toBeVisible());
});

test('a select is worked by pointer', async () => {
  const user = userEvent.setup();
  render(<Fruit />);
  await user.click(screen.getByRole('combobox'));
  await user.click(await screen.findByTitle('Pear'));
  expect(screen.getByTestId('value')).toHaveTextContent('pear');
});

test('a select is worked by keyboard', async () => {
  const user = userEvent.setup();
  render(<Fruit />);
  await user.tab();
  const field = screen.getByRole('combobox');
  expect(field).toHaveFocus();
  // The select reads `which`, and user-event leaves that at 0.
  const press = (key: string, keyCode: number) =>
    fireEvent.keyDown(field, { key, keyCode, which: keyCode });
  press('Enter', 13);
  await screen.findByTitle('Pear');
  press('ArrowDown', 40);
  press('Enter', 13);
  await waitFor(() => expect(screen.getByTestId('value')).toHaveTextContent('pear'));
});

test('a dropdown menu is worked by pointer', async () => {
  const user = userEvent.setup();
  const chosen: string[] = [];
  render(
    <Dropdown
      trigger={['click']}
      menu={{ items: [{ key: 'copy', label: 'Copy' }], onClick: ({ key }) => chosen.push(key) }}
    >
      <Button>Actions</Button>
    </Dropdown>,
  );
  await user.click(screen.getByText('Actions'));
  await user.click(await screen.findByText('Copy'));
  expect(chosen).toEqual(['copy']);
});

test('a form shows what is missing, then submits', async () => {
  const user = userEvent.setup();
  const sent: unknown[] = [];
  render(
    <Form onFinish={(values) => sent.push(values)}>
      <Form.Item label="Name" name="name" rules={[{ required: true, message: 'Name is needed' }]}>
        <Input />
      </Form.Item>
      <Button htmlType="submit">Send</Button>
    </Form>,
  );
  await user.click(screen.getByText('Send'));
  await screen.findByText('Name is needed');
  expect(screen.getByLabelText('Name')).toBeInvalid();
  await user.type(screen.getByLabelText('Name'), 'Zoë{Enter}');
  await waitFor(() => expect(sent).toEqual([{ name: 'Zoë' }]));
});

test('a table sorts by a column', async () => {
  render(
    <Table
      pagination={false}
      rowKey="size"
      dataSource={[{ size: 3 }, { size: 1 }, { size: 2 }]}
      columns={[{ title: 'Size', dataIndex: 'size', sorter: (a, b) => a.size - b.size }]}
      showSorterTooltip={false}
    />,
  );
  await userEvent.click(screen.getByText('Size'));
  expect(screen.getAllByText(/^\d$/).map((cell) => cell.textContent)).toEqual(['1', '2', '3']);
});
