import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';

export interface Entry {
  id: number;
  name: string;
  stock: number;
}

export const API = 'http://localhost/api';

const entriesOf = (kind: string): Entry[] =>
  Array.from({ length: 12 }, (_, at) => ({ id: at + 1, name: `${kind} ${at + 1}`, stock: at * 3 }));

export const server = setupServer(
  http.get(`${API}/:kind`, ({ params, request }) => {
    const search = new URL(request.url).searchParams.get('search') ?? '';
    const entries = entriesOf(String(params['kind']));
    return HttpResponse.json(entries.filter(({ name }) => name.includes(search)));
  }),
  http.get(`${API}/:kind/:id`, ({ params }) => {
    const entry = entriesOf(String(params['kind']))[Number(params['id']) - 1];
    return entry ? HttpResponse.json(entry) : new HttpResponse(null, { status: 404 });
  }),
  http.post(`${API}/:kind`, async ({ request }) =>
    HttpResponse.json({ ...((await request.json()) as object), id: 1 }),
  ),
  http.delete(`${API}/:kind/:id`, () => HttpResponse.json({})),
);
