import '@testing-library/jest-dom';
import * as library from '@testing-library/react';

import { errorOf, logOf } from './runner';

const { buildQueries, configure, getConfig, queryHelpers, render, screen, within } = library;

const defaults = { ...getConfig() };
afterEach(() => configure(defaults));

const page = (
  <main>
    <h1 title="Top">Shop</h1>
    <label htmlFor="name">Name</label>
    <input id="name" placeholder="Ada" defaultValue="Grace" data-testid="field" />
    <label htmlFor="note">Note</label>
    <p id="note" data-cy="note">
      Sold
    </p>
    <label>Lost</label>
    <img alt="Logo" />
    <button aria-describedby="note">Buy</button>
    <button hidden>Buy</button>
    <style>{'.Sold {}'}</style>
  </main>
);

describe('errors', () => {
  const misses = {
    text: () => screen.getByText(/nothing/i),
    'untidy text': () => screen.getAllByText(' Shop ', { selector: 'h1' }),
    'a label': () => screen.getByLabelText('Nothing'),
    'a label of no control': () => screen.getByLabelText('Lost'),
    'a label of a paragraph': () => screen.getByLabelText('Note'),
    'a placeholder': () => screen.getByPlaceholderText('Nothing'),
    'a value': () => screen.getByDisplayValue('Nothing'),
    'an alt text': () => screen.getByAltText('Nothing'),
    'a title': () => screen.getByTitle('Nothing'),
    'a test ID': () => screen.getByTestId('nothing'),
    'a role': () => screen.getByRole('link', { name: /home/ }),
    'a description': () => screen.getByRole('button', { description: 'Free', hidden: true }),
    'a role in nothing': () => within(screen.getByText('Shop')).getByRole('link'),
    'several by role': () => screen.queryByRole('button', { hidden: true }),
    'several by text': () => screen.getByText('Buy'),
  };

  test.each(Object.entries(misses))('for %s', (_, query) => {
    render(page);
    const { name, message } = errorOf(query);
    expect(name).toBe('TestingLibraryElementError');
    expect(message.replace(/(?<=script, style\n)<body>.*/s, '…')).toMatchSnapshot();
  });

  test('`getElementError` makes them', async () => {
    configure({
      asyncUtilTimeout: 10,
      getElementError: (message) => new Error(`Mine: ${message}`),
    });
    expect(() => screen.getByTitle('a')).toThrow(
      /^Mine: Unable to find an element with the title: a\.$/,
    );
    await expect(screen.findByTitle('a')).rejects.toThrow(/^Mine: Mine: Unable/);
  });

  test.each([
    [
      () => screen.getByText(undefined as never),
      'It looks like undefined was passed instead of a matcher.',
    ],
    [
      () => within(null as never).getByText('a'),
      'Expected container to be an Element, a Document or a DocumentFragment but got null.',
    ],
    [
      () => screen.queryByRole('button', { level: 1 }),
      'Role "button" cannot have "level" property.',
    ],
    [
      () => screen.queryByRole('button', { checked: true }),
      '"aria-checked" is not supported on role "button".',
    ],
    [
      () => screen.queryByRole('link', { value: { min: 1 } }),
      '"aria-valuemin" is not supported on role "link".',
    ],
    [
      () => screen.queryByText('a', { trim: true, normalizer: String }),
      'trim and collapseWhitespace are not supported with a normalizer.',
    ],
  ])('a wrong argument is named (%#)', (query, message) => {
    render(page);
    expect(query).toThrow(message);
  });
});

test('queries are also free functions, of any parent', async () => {
  const { container, asFragment } = render(page);
  const heading = screen.getByRole('heading');
  expect(library.getByText(container, 'Shop')).toBe(heading);
  expect(await library.queries.findByTitle(document as never, 'Top')).toBe(heading);
  expect(library.getQueriesForElement(heading).getByText('Shop')).toBe(heading);
  expect(within(heading).queryByRole('heading')).toBeNull();
  expect(within(asFragment() as never).getByText('Shop')).toEqual(heading);
  expect(
    within(document as never).getAllByText((_, element) => element!.localName === 'h1'),
  ).toEqual([heading]);
});

test('a function gets the text and the node', () => {
  render(page);
  const button = screen.getByRole('button');
  expect(screen.getByText((text, element) => text === 'Buy' && element === button)).toBe(button);
  expect(
    screen.getByRole('button', { name: (name, element) => name === 'Buy' && element === button }),
  ).toBe(button);
  expect(screen.getByDisplayValue((value) => value.startsWith('Gr'))).toBe(
    screen.getByTestId(/^fi/),
  );
});

test('`configure` sets the defaults of queries', () => {
  render(page);
  configure({ testIdAttribute: 'data-cy', defaultHidden: true, defaultIgnore: 'p' });
  expect(screen.getByTestId('note')).toHaveTextContent('Sold');
  expect(screen.getAllByRole('button')).toHaveLength(2);
  expect(screen.getByText(/Sold/).localName).toBe('style');
  expect(screen.getAllByText(/Sold/, { ignore: false })).toHaveLength(2);
  expect(getConfig()).toMatchObject({ testIdAttribute: 'data-cy', asyncUtilTimeout: 1000 });
});

test("a suite's own queries are built from the helpers", async () => {
  const queryAllByCy = queryHelpers.queryAllByAttribute.bind(null, 'data-cy');
  const [queryByCy, , getByCy, findAllByCy] = buildQueries<[string]>(
    queryAllByCy,
    (_, id) => `Several ${id}`,
    (_, id) => `No ${id}`,
  );
  const result = render(page, { queries: { ...library.queries, queryByCy, getByCy, findAllByCy } });
  expect(await result.findAllByCy('note')).toEqual([result.getByText('Sold')]);
  expect(result.queryByCy('other')).toBeNull();
  expect(() => result.getByCy('other')).toThrow(/^No other\n\nIgnored nodes/);
  expect(library.queryByAttribute('id', result.container, 'name')).toHaveValue('Grace');
  expect(() => library.queryByAttribute('id', result.container, /n/)).toThrow(
    'Found multiple elements by [id=/n/]',
  );
});

test('better queries are suggested', () => {
  logOf('warn');
  const { container } = render(page);
  const all = [...container.querySelectorAll<HTMLElement>('*')];
  expect(all.map((element) => String(library.getSuggestedQuery(element)))).toMatchSnapshot();
  expect(library.getSuggestedQuery(screen.getByTestId('field'), 'find', 'LabelText')).toMatchObject(
    {
      queryMethod: 'findByLabelText',
      queryArgs: [/name/i],
    },
  );

  configure({ throwSuggestions: true });
  expect(() => screen.getByTestId('field')).toThrow(
    "A better query is available, try this:\ngetByRole('textbox', { name: /name/i })",
  );
  expect(screen.getByTestId('field', { suggest: false })).toBe(screen.getByRole('textbox'));
});

test('roles, hiding and text can be asked for', () => {
  const log = logOf('log');
  const { container } = render(page);
  library.logRoles(container);
  expect(log).toMatchSnapshot();
  expect(library.getRoles(container)['button']).toEqual([screen.getByRole('button')]);
  expect(screen.getAllByText('Buy').map((each) => library.isInaccessible(each))).toEqual([
    false,
    true,
  ]);
  expect(library.getNodeText(screen.getByRole('main'))).toBe('');
  expect(library.getDefaultNormalizer({ trim: false })(' a \n b ')).toBe(' a b ');
});
