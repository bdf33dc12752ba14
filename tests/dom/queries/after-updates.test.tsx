/** Queries lean on what each node notes of its props and children. Updates must keep that true. */
import fc from 'fast-check';
import { cleanup, render, screen } from 'furrow/dom';

const item = fc.record(
  {
    role: fc.constantFrom('button', 'link'),
    title: fc.constant('Tip'),
    'aria-label': fc.constant('Label'),
    'data-testid': fc.constant('item'),
    hidden: fc.boolean(),
    style: fc.constant({ visibility: 'hidden' } as const),
    children: fc.constantFrom('Text', <b title="Tip" />, ['Text', <i key="i" role="button" />]),
  },
  { requiredKeys: [] },
);
const list = fc.uniqueArray(fc.tuple(fc.nat(5), item), { selector: ([key]) => key });

const answers = () =>
  [
    screen.queryAllByRole('button'),
    screen.queryAllByRole('button', { name: 'Label' }),
    screen.queryAllByTitle('Tip'),
    screen.queryAllByLabelText('Label'),
    screen.queryAllByTestId('item'),
  ].map((found) => found.map((element) => element.debug({ log: false })));

test('queries answer after an update as they do after a fresh render', () => {
  let matches = 0;
  fc.assert(
    fc.property(list, list, (...lists) => {
      const [before, after] = lists.map((items) => (
        <main>
          {items.map(([key, props]) => (
            <div key={key} {...props} />
          ))}
        </main>
      ));
      render(before!).rerender(after!);
      const updated = answers();
      cleanup();
      render(after!);
      expect(updated).toEqual(answers());
      cleanup();
      matches += updated.flat().length;
    }),
    { seed: 6, numRuns: 100 },
  );
  expect(matches).toBeGreaterThan(100);
});
