import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import { screen, waitFor, waitForElementToBeRemoved } from '@testing-library/react';
import { useEffect } from 'react';
import { Provider, useDispatch, useSelector } from 'react-redux';

import { api, server } from './app/server';
import { setUp } from './app/set-up';
import { useDebounced } from './app/use-debounced';

const sync = createAsyncThunk('sync', (count: number) => api.save(`${count} loaves`));

const { reducer, actions } = createSlice({
  name: 'basket',
  initialState: { count: 0, saved: 0, toast: '' },
  reducers: {
    add: (basket) => void (basket.count += 1),
    dismiss: (basket) => void (basket.toast = ''),
  },
  extraReducers: (builder) =>
    builder
      .addCase(sync.fulfilled, (basket, { meta }) => ({
        ...basket,
        saved: meta.arg,
        toast: 'Basket saved',
      }))
      .addCase(sync.rejected, (basket) => ({ ...basket, count: basket.saved, toast: 'Try later' })),
});

function Basket() {
  const { count, toast } = useSelector((basket: ReturnType<typeof reducer>) => basket);
  const dispatch = useDispatch<any>();
  const settled = useDebounced(count);
  useEffect(() => {
    if (settled) dispatch(sync(settled));
  }, [settled, dispatch]);
  useEffect(() => {
    const timer = setTimeout(() => dispatch(actions.dismiss()), 600);
    return () => clearTimeout(timer);
  }, [toast, dispatch]);
  return (
    <>
      <button onClick={() => dispatch(actions.add())}>Add a loaf</button>
      <output aria-label="Loaves">{count}</output>
      {toast && <p role="alert">{toast}</p>}
    </>
  );
}

async function add(loaves: number) {
  const user = setUp(
    <Provider store={configureStore({ reducer })}>
      <Basket />
    </Provider>,
  );
  const button = screen.getByRole('button', { name: 'Add a loaf' });
  for (let loaf = 0; loaf < loaves; loaf += 1) await user.click(button);
}

test('counts at once', async () => {
  await add(2);
  expect(screen.getByLabelText('Loaves')).toHaveTextContent('2');
});

test('saves several clicks in one request', async () => {
  await add(3);
  await screen.findByText('Basket saved');
  expect(server.calls).toEqual(['save 3 loaves']);
});

test('takes its message away', async () => {
  await add(1);
  await waitForElementToBeRemoved(await screen.findByRole('alert'));
  expect(screen.getByLabelText('Loaves')).toHaveTextContent('1');
});

test('takes the loaves back when it cannot save', async () => {
  server.failures = 1;
  await add(2);
  await waitFor(() => expect(screen.getByLabelText('Loaves')).toHaveTextContent('0'));
  expect(screen.getByRole('alert')).toHaveTextContent('Try later');
});
