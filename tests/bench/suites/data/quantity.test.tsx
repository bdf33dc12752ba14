import { useQuery } from '@tanstack/react-query';
import { screen } from '@testing-library/react';
import { useFieldArray, useForm, useWatch } from 'react-hook-form';

import { api, server } from './app/server';
import { setUp } from './app/set-up';
import { useDebounced } from './app/use-debounced';

function Quote() {
  const { control, register } = useForm({ defaultValues: { lines: [{ kilos: 1 }] } });
  const { fields, append, remove } = useFieldArray({ control, name: 'lines' });
  const lines = useWatch({ control, name: 'lines' });
  const kilos = useDebounced(lines.reduce((sum, line) => sum + Number(line.kilos), 0));
  const { data } = useQuery({
    queryKey: ['quote', kilos],
    queryFn: async () => (await api.product(1)).price * kilos,
  });
  return (
    <form>
      {fields.map(({ id }, index) => (
        <fieldset key={id}>
          <input
            type="number"
            aria-label={`Sack ${index + 1}`}
            {...register(`lines.${index}.kilos`)}
          />
          <input type="button" value={`Drop ${index + 1}`} onClick={() => remove(index)} />
        </fieldset>
      ))}
      <input type="button" value="Add a sack" onClick={() => append({ kilos: 5 })} />
      <p>{data === undefined ? 'Pricing' : `Total €${data}`}</p>
    </form>
  );
}

test('prices what is typed', async () => {
  const user = setUp(<Quote />);
  await screen.findByText('Total €2');
  await user.type(screen.getByRole('spinbutton'), '25');
  expect(await screen.findByText('Total €250')).toBeVisible();
  expect(server.calls).toHaveLength(2);
});

test('focuses and prices a new line', async () => {
  const user = setUp(<Quote />);
  await user.click(screen.getByRole('button', { name: 'Add a sack' }));
  expect(screen.getByLabelText('Sack 2')).toHaveFocus();
  expect(await screen.findByText('Total €12')).toBeVisible();
});

test('prices what is left', async () => {
  const user = setUp(<Quote />);
  await user.click(screen.getByRole('button', { name: 'Add a sack' }));
  await screen.findByText('Total €12');
  await user.click(screen.getByRole('button', { name: 'Drop 1' }));
  expect(await screen.findByText('Total €10')).toBeVisible();
  expect(screen.getByLabelText('Sack 1')).toHaveValue(5);
});
