import { useMutation, useQuery } from '@tanstack/react-query';
import { screen, waitFor } from '@testing-library/react';
import { useForm } from 'react-hook-form';

import { api, server } from './app/server';
import { setUp } from './app/set-up';
import { useDebounced } from './app/use-debounced';

function SignUp() {
  const { register, handleSubmit, watch, formState } = useForm({
    defaultValues: { name: '', email: '', plan: 'Home', terms: false },
  });
  const name = useDebounced(watch('name'));
  const free = useQuery({ queryKey: [name], queryFn: () => api.isFree(name), enabled: !!name });
  const save = useMutation({ mutationFn: api.save });

  if (save.data) return <h1>Welcome, {save.data}</h1>;
  return (
    <form onSubmit={handleSubmit((values) => save.mutate(`${values.name} (${values.plan})`))}>
      <label>
        Name <input {...register('name', { required: 'Give a name' })} />
      </label>
      {free.isSuccess && <p>{free.data ? 'That name is free' : 'That name is taken'}</p>}
      <label>
        Email{' '}
        <input
          {...register('email', { validate: (text) => text.includes('@') || 'Give an address' })}
        />
      </label>
      <label>
        Plan
        <select {...register('plan')}>
          <option>Home</option>
          <option>Bakery</option>
        </select>
      </label>
      <label>
        <input type="checkbox" {...register('terms', { required: 'Accept the terms' })} /> I accept
      </label>
      {Object.entries(formState.errors).map(([field, error]) => (
        <p key={field} role="alert">
          {error.message}
        </p>
      ))}
      <button disabled={free.data === false || save.isPending}>Sign up</button>
    </form>
  );
}

async function fillIn() {
  const user = setUp(<SignUp />);
  await user.type(screen.getByLabelText('Name'), 'baker');
  await screen.findByText('That name is free');
  await user.type(screen.getByLabelText('Email'), 'baker@example.com');
  await user.selectOptions(screen.getByRole('combobox'), 'Bakery');
  await user.click(screen.getByRole('checkbox'));
  return user;
}

test('names each field that is missing', async () => {
  const user = setUp(<SignUp />);
  await user.click(screen.getByRole('button'));
  expect(await screen.findAllByRole('alert')).toHaveLength(3);
  expect(screen.getByLabelText('Name')).toHaveFocus();
});

test('refuses a name that is taken, until it is changed', async () => {
  const user = setUp(<SignUp />);
  await user.type(screen.getByLabelText('Name'), 'miller');
  await screen.findByText('That name is taken');
  expect(screen.getByRole('button')).toBeDisabled();
  await user.keyboard('2');
  await screen.findByText('That name is free');
  expect(screen.getByRole('button')).toBeEnabled();
});

test('signs up', async () => {
  const user = await fillIn();
  await user.click(screen.getByRole('button'));
  expect(await screen.findByRole('heading')).toHaveTextContent('Welcome, baker (Bakery)');
});

test('sends the form again when the server is busy', async () => {
  const user = await fillIn();
  server.failures = 2;
  await user.click(screen.getByRole('button'));
  await waitFor(() => expect(screen.getByRole('button')).toBeDisabled());
  expect(await screen.findByRole('heading')).toBeVisible();
});
