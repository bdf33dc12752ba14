import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AllCommunityModule, ModuleRegistry } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';

ModuleRegistry.registerModules([AllCommunityModule]);

const FIELDS = ['name', 'bed', 'sown', 'height', 'colour', 'soil', 'water'];
const ROWS = [
  ['Kale', 1, 'May', 60, 'green', 'loam', 'daily'],
  ['Beet', 2, 'June', 30, 'red', 'sand', 'weekly'],
  ['Leek', 3, 'April', 45, 'white', 'clay', 'never'],
];

const Plants = (props) => (
  <div style={{ height: 400 }}>
    <AgGridReact
      columnDefs={FIELDS.map((field) => ({ field }))}
      rowData={ROWS.map((row) => Object.fromEntries(FIELDS.map((field, at) => [field, row[at]])))}
      {...props}
    />
  </div>
);
/** The first grid of a file is slow to start on a busy machine. */
const findCell = (text: string) => screen.findByText(text, {}, { timeout: 20_000 });
const texts = (role: string) => screen.getAllByRole(role).map((node) => node.textContent!.trim());
const nameInRow = (index: number) =>
  document.querySelector(`[row-index="${index}"] [col-id="name"]`);

test('every column and every row is there', async () => {
  render(<Plants />);
  await findCell('Leek');
  expect(texts('columnheader').map((text) => text.toLowerCase())).toEqual(FIELDS);
  expect(texts('gridcell')).toEqual(ROWS.flat().map(String));
});

test('a click on a header sorts', async () => {
  render(<Plants />);
  await findCell('Leek');
  await userEvent.setup().click(screen.getByText('Name'));
  await waitFor(() => expect(nameInRow(0)).toHaveTextContent('Beet'));
  expect(screen.getAllByRole('columnheader')[0]).toHaveAttribute('aria-sort', 'ascending');
});

test('a cell is edited', async () => {
  const user = userEvent.setup();
  const changes: string[] = [];
  render(
    <Plants
      defaultColDef={{ editable: true }}
      onCellValueChanged={({ newValue }) => changes.push(newValue)}
    />,
  );
  await user.dblClick(await findCell('Kale'));
  await user.clear(await screen.findByRole('textbox'));
  await user.keyboard('Chard{Enter}');
  await waitFor(() => expect(changes).toEqual(['Chard']));
});
