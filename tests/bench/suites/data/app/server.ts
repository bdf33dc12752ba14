/** The shop's API, in memory, with the short delay that mock servers are commonly given. */
const LATENCY = 30;

const GRAINS = ['Rye', 'Barley', 'Spelt', 'Millet', 'Oat', 'Buckwheat'];
const FORMS = ['flour', 'flakes', 'bread', 'malt', 'bran'];

export interface Product {
  id: number;
  name: string;
  price: number;
}

const PRODUCTS: Product[] = GRAINS.flatMap((grain) => FORMS.map((form) => `${grain} ${form}`)).map(
  (name, index) => ({ id: index + 1, name, price: 2 + (index % 7) }),
);

export const server = { calls: [] as string[], failures: 0, orderChecks: 0 };

beforeEach(() => void Object.assign(server, { calls: [], failures: 0, orderChecks: 0 }));

async function call<Answer>(request: string, answer: () => Answer): Promise<Answer> {
  server.calls.push(request);
  const fails = server.failures-- > 0;
  await new Promise((resolve) => setTimeout(resolve, LATENCY));
  if (fails) throw new Error('The server is busy');
  return answer();
}

export const api = {
  page: (page: number) => call(`page ${page}`, () => PRODUCTS.slice(page * 10, page * 10 + 10)),
  search: (text: string) =>
    call(`search ${text}`, () =>
      PRODUCTS.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase())),
    ),
  product: (id: number) => call(`product ${id}`, () => PRODUCTS[id - 1]!),
  isFree: (name: string) => call(`check ${name}`, () => name !== 'miller'),
  save: (what: string) => call(`save ${what}`, () => what),
  order: () =>
    call('order', () => ['Packing', 'On its way', 'Delivered'][Math.min(server.orderChecks++, 2)]!),
};
