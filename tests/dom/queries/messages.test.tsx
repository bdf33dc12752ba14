import { render, screen } from 'furrow/dom';

import { thrown, topFrame } from '../../thrown';

const messageOf = (query: () => unknown) => thrown(query).message;

describe('a missed role', () => {
  beforeEach(() => {
    render(
      <main>
        <h1>Crops</h1>
        <button aria-pressed={false} title="Keeps the draft">
          Save
        </button>
        <button hidden>Undo</button>
        <p aria-hidden>
          <a href="/">Home</a>
        </p>
      </main>,
    );
  });

  test("lists the roles and names that are there, at the test's line", () => {
    const error = thrown(() => screen.getByRole('button', { name: 'Send' }));
    expect(error.message).toContain(
      [
        'Unable to find an element with the role "button" and the name "Send".',
        '',
        'These roles and names are there:',
        '- main: (no name)',
        '- heading: "Crops"',
        '- button: "Save"\n\n',
      ].join('\n'),
    );
    expect(topFrame(error)).toContain('messages.test.tsx');
  });

  test('tells what the other options are for the elements of that name', () => {
    const message = messageOf(() =>
      screen.getByRole('button', { name: /save/i, description: 'Sends', pressed: true }),
    );
    expect(message).toContain('the name /save/i, the description "Sends" and `pressed: true`.');
    expect(message).toContain('- button "Save" has pressed: false, description: "Keeps the draft"');
  });

  test('names what hides a match', () => {
    expect(messageOf(() => screen.getByRole('link', { name: 'Home' }))).toContain(
      'The only match is hidden by `aria-hidden` on <p',
    );
  });

  test('says that a hidden element has no name', () => {
    expect(messageOf(() => screen.getByRole('button', { name: 'Undo', hidden: true }))).toMatch(
      /hidden by `hidden` on <button.*, and so has no name/,
    );
  });

  test('points out a role that does not exist', () => {
    expect(messageOf(() => screen.getByRole('buton'))).toContain('"buton" is not an ARIA role');
  });
});

describe('a missed label', () => {
  test.each([
    [<label>Crop</label>, 'it holds no control'],
    [<label htmlFor="crop">Crop</label>, 'no element has the id "crop"'],
    [
      <label htmlFor="crop">
        Crop <div id="crop" />
      </label>,
      'cannot have a <label>. Give it `aria-labelledby`',
    ],
    [<input aria-label="Soil" />, 'These labels are there:\n- "Soil"'],
    [<input />, 'There are no labels here.'],
  ])('says why (%#)', (markup, reason) => {
    render(markup);
    expect(messageOf(() => screen.getByLabelText('Crop'))).toContain(reason);
  });
});

test('a missed text says where it is split, or what comes near', () => {
  render(
    <div>
      <p>
        Sow <b>7</b> rows
      </p>
      <i>Reap later</i>
    </div>,
  );
  expect(messageOf(() => screen.getByText('Sow 7 rows'))).toMatch(/The text is in <p.*is split/);
  expect(messageOf(() => screen.getByText('reap'))).toContain('are there:\n- "Reap later"');
  expect(messageOf(() => screen.getByText('Hoe', { selector: 'i' }))).toContain(
    'the text "Hoe" and the selector "i".',
  );
});

test('the other queries list the texts of their kind', () => {
  render(<input data-testid="crop" placeholder={'Oat\nor rye'} />);
  expect(messageOf(() => screen.getByTestId('x'))).toContain('These test IDs are there:\n- "crop"');
  expect(messageOf(() => screen.getByPlaceholderText('x'))).toContain('- "Oat or rye"');
  expect(messageOf(() => screen.getByAltText('x'))).toContain('There are no alt texts here.');
});

test.each([
  [/button/, {}, 'A role must be a string such as "button"'],
  ['button', { checked: true }, 'does not support the `checked` option. These roles do: checkbox'],
  ['link', { value: { now: 1 } }, 'The role "link" does not support the `value` option'],
  ['heading', { level: '2' }, 'The `level` option must be a number'],
  ['button', { pressed: 'true' }, 'The `pressed` option must be true, false or "mixed"'],
  ['slider', { value: 5 }, 'The `value` option must be an object such as `{ now: 5 }`'],
  ['slider', { value: { now: '5' } }, 'with numbers for `min`, `max` and `now`'],
  ['button', { name: ['Save'] }, 'Text to match must be a string'],
])("a query for %p with %j is refused at the test's line", (role, options, message) => {
  render(<hr />);
  const error = thrown(() => screen.queryByRole(role as string, options as object));
  expect(error.message).toContain(message);
  expect(topFrame(error)).toContain('messages.test.tsx');
});

test('a bad selector is named', () => {
  render(<hr />);
  expect(() => screen.queryByText('x', { selector: 'p[' })).toThrow('"p[" is not a valid selector');
});
