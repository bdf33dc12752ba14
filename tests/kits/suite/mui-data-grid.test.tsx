import { DataGrid } from '@mui/x-data-grid';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';

const FIELDS = ['name', 'bed', 'sown', 'height', 'colour', 'soil', 'water'];
const columns = FIELDS.map((field) => ({ field, width: 200 }));
const rows = ['Kale', 'Beet', 'Leek'].map((name, id) => ({
  ...Object.fromEntries(FIELDS.map((field) => [field, `${field} ${id}`])),
  id,
  name,
}));

const texts = (role: string) => screen.getAllByRole(role).map((node) => node.textContent);
const names = () =>
  Array.from(document.querySelectorAll('[role=gridcell][data-field=name]'), (n) => n.textContent);

test('every column and every row is there', () => {
  render(<DataGrid columns={columns} rows={rows} />);
  expect(texts('columnheader')).toEqual(FIELDS);
  expect(texts('gridcell')).toEqual(rows.flatMap((row) => FIELDS.map((field) => row[field])));
});

test('rows are sorted and paged', async () => {
  const user = userEvent.setup();
  const initialState = { pagination: { paginationModel: { pageSize: 2 } } };
  render(<DataGrid {...{ columns, rows, initialState }} pageSizeOptions={[2]} />);
  await user.click(screen.getByText('name'));
  expect(names()).toEqual(['Beet', 'Kale']);
  await user.click(screen.getByLabelText('Go to next page'));
  expect(names()).toEqual(['Leek']);
});
