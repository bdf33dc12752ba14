/** These libraries need no `document` or `window` at all. */
import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import {
  QueryClient,
  QueryClientProvider,
  useMutation,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { ErrorMessage, Field, Form, Formik } from 'formik';
import { cleanup, mockFetch, render, renderAndWait, screen, userEvent } from 'furrow/dom';
import { useForm } from 'react-hook-form';
import { Provider, useDispatch, useSelector } from 'react-redux';
import {
  createMemoryRouter,
  Link,
  MemoryRouter,
  Route,
  Form as RouterForm,
  RouterProvider,
  Routes,
  useActionData,
  useParams,
} from 'react-router';
import { create } from 'zustand';

const getJson = (url: string) => fetch(url).then((response) => response.json());

it('Formik validates on blur, submits and resets', async () => {
  const onSubmit = jest.fn();
  render(
    <Formik
      initialValues={{ email: '', age: 1, plan: 'free', agreed: false, tags: [] }}
      validate={({ email }) => (email.includes('@') ? {} : { email: 'Not an address' })}
      onSubmit={async (values) => onSubmit(values)}
    >
      <Form>
        <Field aria-label="Email" name="email" />
        <ErrorMessage name="email" component="p" />
        <Field aria-label="Age" name="age" type="number" />
        <Field aria-label="Pro" name="plan" type="radio" value="pro" />
        <Field aria-label="Agreed" name="agreed" type="checkbox" />
        <Field aria-label="Tags" name="tags" as="select" multiple>
          <option>a</option>
          <option>b</option>
        </Field>
        <button type="reset">Reset</button>
        <button type="submit">Save</button>
      </Form>
    </Formik>,
  );
  const user = userEvent.setup();
  await user.type(screen.getByLabelText('Email'), 'ada{Tab}2.5');
  expect(screen.getByText('Not an address')).toBeInTheDocument();

  await user.type(screen.getByLabelText('Email'), '@example.com');
  await user.click(screen.getByLabelText('Pro'));
  await user.click(screen.getByLabelText('Agreed'));
  await user.selectOptions(screen.getByLabelText('Tags'), ['a', 'b']);
  await user.click(screen.getByText('Save'));
  expect(onSubmit.mock.calls).toEqual([
    [{ email: 'ada@example.com', age: 2.5, plan: 'pro', agreed: true, tags: ['a', 'b'] }],
  ]);

  await user.click(screen.getByText('Reset'));
  expect(screen.getByLabelText('Email')).toHaveValue('');
  expect(screen.getByLabelText('Agreed')).not.toBeChecked();
});

it('react-hook-form submits a field, and focuses it on error', async () => {
  const onSave = jest.fn();
  function Login() {
    const { register, handleSubmit } = useForm();
    return (
      <form onSubmit={handleSubmit((values) => onSave(values))}>
        <input {...register('name', { required: true })} />
        <button />
      </form>
    );
  }
  render(<Login />);
  await userEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('textbox')).toHaveFocus();
  await userEvent.keyboard('Ada{Enter}');
  expect(onSave.mock.calls).toEqual([[{ name: 'Ada' }]]);
});

it('TanStack Query loads, mutates and loads again', async () => {
  const todos = ['Read'];
  mockFetch('/todos', () => [...todos]).post('/todos', () => (todos.push('Write'), 204));
  function Todos() {
    const client = useQueryClient();
    const { data } = useQuery({ queryKey: ['todos'], queryFn: () => getJson('/todos') });
    const { mutate } = useMutation({
      mutationFn: () => fetch('/todos', { method: 'POST' }),
      onSuccess: () => client.invalidateQueries(),
    });
    return <button onClick={() => mutate()}>{data?.join(', ') ?? 'Loading'}</button>;
  }

  await renderAndWait(<Todos />, { wrapper: <QueryClientProvider client={new QueryClient()} /> });
  await userEvent.click(screen.getByText('Read'));
  expect(await screen.findByText('Read, Write')).toBeInTheDocument();
});

it('Redux Toolkit runs a thunk from pending to fulfilled', async () => {
  mockFetch('/me', { name: 'Ada' }, { delay: 200 });
  const load = createAsyncThunk('load', () => getJson('/me'));
  const { reducer } = createSlice({
    name: 'user',
    initialState: { text: 'Load' },
    reducers: {},
    extraReducers: (builder) =>
      builder
        .addCase(load.pending, () => ({ text: 'Loading' }))
        .addCase(load.fulfilled, (_, { payload }) => ({ text: payload.name })),
  });
  function User() {
    const dispatch = useDispatch<any>();
    return (
      <button onClick={() => dispatch(load())}>{useSelector((state: any) => state.text)}</button>
    );
  }

  render(
    <Provider store={configureStore({ reducer })}>
      <User />
    </Provider>,
  );
  await userEvent.click(screen.getByText('Load'));
  expect(screen.getByRole('button')).toHaveTextContent('Loading');
  expect(await screen.findByText('Ada')).toBeInTheDocument();
});

it('zustand keeps a controlled input and a second root in step', async () => {
  const useStore = create(() => ({ name: '' }));
  const Input = () => (
    <input
      value={useStore().name}
      onChange={(event) => useStore.setState({ name: event.target.value })}
    />
  );
  const Greeting = () => <h1>Hello {useStore().name}</h1>;
  render(<Input />);
  render(<Greeting />);
  await userEvent.type(screen.getByRole('textbox'), 'Aa{ArrowLeft}d');
  expect(screen.getByRole('heading')).toHaveTextContent('Hello Ada');
});

it('React Router follows a link, but not with Control held', async () => {
  const User = () => <h1>User {useParams()['id']}</h1>;
  render(
    <MemoryRouter>
      <Link to="/users/7">Ada</Link>
      <Routes>
        <Route index element={<h1>Home</h1>} />
        <Route path="users/:id" element={<User />} />
      </Routes>
    </MemoryRouter>,
  );
  const user = userEvent.setup();
  await user.keyboard('{Control>}');
  await user.click(screen.getByRole('link'));
  expect(screen.getByRole('heading')).toHaveTextContent('Home');
  await user.keyboard('{/Control}{Enter}');
  expect(screen.getByRole('heading')).toHaveTextContent('User 7');
});

it("React Router's Form gives an action its fields and its button", async () => {
  const Search = () => (
    <RouterForm method="post">
      <input name="q" />
      <button name="in" value="books">
        Go
      </button>
      <output>{useActionData<string>()}</output>
    </RouterForm>
  );
  const router = createMemoryRouter([
    { path: '/', Component: Search, action: ({ request }) => request.text() },
  ]);
  render(<RouterProvider router={router} />);

  await userEvent.type(screen.getByRole('textbox'), 'tea{Enter}');

  expect(await screen.findByText('q=tea&in=books')).toBeInTheDocument();
  cleanup();
  expect(typeof HTMLElement).toBe('undefined');
});
