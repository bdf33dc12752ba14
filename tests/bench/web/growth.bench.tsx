/** The same work on 1,000 and on 10,000 rows. The limit does the parts that React itself pays for. */
import type { ReactElement } from 'react';

import { measure } from '../measure';
import { Page, range, Row } from './page';
import type { Side } from './side';

const { side } = require(`./${process.env['BENCH_SIDE']}`) as { side: Side };

const WALKS: Record<string, (screen: any) => unknown> = {
  getByRole: () => side.textOf(side.button('Pick 777')),
  getByText: () => side.text('Item 777'),
};

const FURROW_ONLY: typeof WALKS = {
  getByLabelText: (screen) => screen.getByLabelText('Search').type,
  getByPlaceholderText: (screen) => screen.getByPlaceholderText('Words').type,
  getByDisplayValue: (screen) => screen.getByDisplayValue('').type,
  getByAltText: (screen) => screen.getByAltText('Logo').type,
  getByTitle: (screen) => screen.getByTitle('Catalogue').type,
  getByTestId: (screen) => screen.getByTestId('heading').type,
  'find(Component)': (screen) => screen.root.find(Row).length,
  debug: (screen) => screen.debug({ log: false }).length > 0,
};

/** Work on which each row could be made to look at all the others: a page, and what is asked of it. */
const SIBLINGS: Record<string, [(ids: number[]) => ReactElement, (screen: any) => unknown]> = {
  'a `~` rule that matches nothing': [
    (ids) => (
      <ul>
        <style>{'.none ~ li { display: none }'}</style>
        {ids.map((id) => (
          <li key={id} />
        ))}
      </ul>
    ),
    (screen) => screen.getAllByRole('listitem').length,
  ],
  'a required group of radios': [
    (ids) => (
      <form>
        {ids.map((id) => (
          <input key={id} type="radio" name="crop" required />
        ))}
      </form>
    ),
    (screen) => screen.root.domNode.checkValidity(),
  ],
};

const isFurrow = process.env['BENCH_SIDE'] === 'furrow';

describe.each([1000, 10_000])('%i rows', (count) => {
  const ids = range(count);
  const how = { countsBytes: true, effort: count === 1000 ? 'brief' : 'warm' } as const;
  const finish = (page: { unmount(): void }) => {
    const text = side.text('Version 0');
    page.unmount();
    return text;
  };

  measure(`mount ${count}`, {
    run: () => side.render(<Page ids={ids} />),
    answer: finish,
    ...how,
  });

  for (const [name, next] of Object.entries({ reverse: ids.toReversed(), clear: [] })) {
    measure(`${name} ${count}`, {
      before: () => side.render(<Page ids={ids} />),
      run: (page) => page.rerender(<Page ids={next} />),
      answer: (_, page) => finish(page),
      ...how,
    });
  }

  for (const [name, [pageOf, ask]] of Object.entries(isFurrow ? SIBLINGS : {})) {
    measure(`${name} ${count}`, {
      before: () => side.render(pageOf(ids)),
      run: ask,
      answer: (result, page) => (page.unmount(), result),
      ...how,
    });
  }

  const queries = isFurrow ? { ...WALKS, ...FURROW_ONLY } : WALKS;
  describe('on one page', () => {
    let page: ReturnType<Side['render']>;
    let version = 0;
    beforeAll(() => void (page = side.render(<Page ids={ids} />)));
    afterAll(() => page.unmount());

    for (const [name, query] of Object.entries(queries)) {
      measure(`${name} ${count}`, {
        before: () => void page.rerender(<Page ids={ids} version={++version} />),
        run: () => query(page),
        answer: (result) => result,
        ...how,
      });
    }
  });
});
