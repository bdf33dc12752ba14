/** These libraries do more when they find a `window`. */
import './with-document';

import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { fireEvent, mockFetch, render, renderAndWait, screen, userEvent } from 'furrow/dom';
import {
  BrowserRouter,
  createMemoryRouter,
  Form,
  Link,
  RouterProvider,
  useActionData,
  useLoaderData,
  useLocation,
} from 'react-router';
import useSWR, { SWRConfig } from 'swr';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

const getJson = (url: string) => fetch(url).then((response) => response.json());

function mockVisits() {
  let visits = 0;
  mockFetch('/visits', () => ({ visits: ++visits }));
}

it('SWR loads, and revalidates on a mutation and when the window is back online', async () => {
  mockVisits();
  function Visits() {
    const { data, mutate } = useSWR('/visits', getJson, { dedupingInterval: 0 });
    return <button onClick={() => mutate()}>Visit {data?.visits}</button>;
  }
  await renderAndWait(<Visits />, { wrapper: <SWRConfig value={{ provider: () => new Map() }} /> });
  await userEvent.click(screen.getByText('Visit 1'));
  await screen.findByText('Visit 2');
  fireEvent.online(window);
  expect(await screen.findByText('Visit 3')).toBeInTheDocument();
});

it('TanStack Query loads again when the page becomes visible', async () => {
  mockVisits();
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
  const Visits = () => (
    <p>Visit {useQuery({ queryKey: [], queryFn: () => getJson('/visits') }).data?.visits}</p>
  );
  await renderAndWait(<Visits />, { wrapper: <QueryClientProvider client={client} /> });
  expect(screen.getByText('Visit 1')).toBeInTheDocument();
  window.dispatchEvent(new Event('visibilitychange'));
  expect(await screen.findByText('Visit 2')).toBeInTheDocument();
});

it('zustand persists to localStorage', async () => {
  const useStore = create(persist(() => ({ count: 0 }), { name: 'count' }));
  const Counter = () => (
    <button onClick={() => useStore.setState({ count: 1 })}>{useStore().count}</button>
  );
  render(<Counter />);
  await userEvent.click(screen.getByText('0'));
  expect(JSON.parse(localStorage.getItem('count')!).state).toEqual({ count: 1 });
});

it("React Router runs a loader, and an action for a Form's data", async () => {
  function Page() {
    return (
      <Form method="post">
        <input aria-label="Name" name="name" defaultValue={useLoaderData()} />
        <button name="intent" value="save" />
        <output>{useActionData()}</output>
      </Form>
    );
  }
  const action = async ({ request }: { request: Request }) =>
    [...(await request.formData()).values()].join();
  const router = createMemoryRouter([
    { path: '/', Component: Page, HydrateFallback: () => null, loader: () => 'Ad', action },
  ]);
  await renderAndWait(<RouterProvider router={router} />);
  await userEvent.type(screen.getByLabelText('Name'), 'a{Enter}');
  expect(await screen.findByText('Ada,save')).toBeInTheDocument();
});

it("React Router's BrowserRouter follows the history", async () => {
  const Here = () => <Link to="/next?page=2">At {useLocation().pathname}</Link>;
  render(
    <BrowserRouter>
      <Here />
    </BrowserRouter>,
  );
  await userEvent.click(screen.getByText('At /'));
  expect(screen.getByRole('link')).toHaveTextContent('At /next');
  expect(location.search).toBe('?page=2');
  history.back();
  expect(screen.getByText('At /')).toBeInTheDocument();
});
