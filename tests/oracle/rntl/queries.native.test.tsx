import fc from 'fast-check';
import { createElement, type ReactElement } from 'react';
import { Image, Pressable, Switch, Text, TextInput, View } from 'react-native';

import { compare, outcome } from './compare';

const WORDS = ['Save', 'save all', ' Open  file ', 'Close'];
const ROLES = ['button', 'header', 'heading', 'image', 'img', 'checkbox', 'switch', 'text', 'none'];

/** It does not pass its props on. */
const Keeper = ({ children }) => children;

const TYPES = { View, Text, TextInput, Switch, Image, Pressable, Keeper };

const word = fc.constantFrom(...WORDS);
const rarely = <T,>(value: fc.Arbitrary<T>, odds = 3) =>
  fc.oneof({ arbitrary: value, weight: 1 }, { arbitrary: fc.constant(undefined), weight: odds });

const props = fc.record({
  role: rarely(fc.constantFrom(...ROLES), 1),
  accessibilityRole: rarely(fc.constantFrom(...ROLES)),
  accessible: rarely(fc.boolean(), 1),
  'aria-label': rarely(word),
  accessibilityLabel: rarely(word),
  accessibilityHint: rarely(word),
  'aria-labelledby': rarely(fc.constant('label'), 8),
  nativeID: rarely(fc.constant('label')),
  'aria-checked': rarely(fc.constantFrom(true, false, 'mixed')),
  'aria-valuenow': rarely(fc.nat(1)),
  accessibilityState: rarely(
    fc.record({ disabled: fc.boolean(), expanded: fc.boolean(), selected: fc.boolean() }),
  ),
  disabled: rarely(fc.boolean(), 6),
  editable: rarely(fc.boolean()),
  placeholder: rarely(word),
  defaultValue: rarely(word),
  alt: rarely(word),
  'aria-hidden': rarely(fc.boolean(), 12),
  'aria-modal': rarely(fc.boolean(), 12),
  style: rarely(fc.constantFrom({ display: 'none' }, [{ opacity: 0 }]), 12),
});

interface Sketch {
  type: string;
  props: object;
  children: (Sketch | string)[];
}

const { sketch } = fc.letrec<{ sketch: Sketch; leaf: Sketch }>((tie) => ({
  leaf: fc.record({
    type: fc.constantFrom('TextInput', 'Switch', 'Image'),
    props,
    children: fc.constant([]),
  }),
  sketch: fc.record({
    type: fc.constantFrom('View', 'Text', 'Text', 'Pressable', 'Keeper'),
    props,
    children: fc.array(fc.oneof({ maxDepth: 3 }, word, tie('leaf'), tie('sketch')), {
      maxLength: 4,
    }),
  }),
}));

function build({ type, props: own, children }: Sketch, testID: string): ReactElement {
  const built = children.map((child, index) =>
    typeof child === 'string' ? child : build(child, `${testID}.${index}`),
  );
  return createElement(TYPES[type], { ...own, testID }, ...built);
}

const TEXT_QUERIES = ['Text', 'LabelText', 'HintText', 'PlaceholderText', 'DisplayValue'];
const MATCHES = [
  ['Save'],
  ['Open file'],
  [/save/gi],
  ['SAVE', { exact: false }],
  [/./, { hidden: true }],
];
const FILTERS = [
  {},
  { name: 'Save' },
  { name: /^close$/i },
  { checked: true },
  { checked: 'mixed', disabled: false },
  { disabled: true },
  { expanded: false, selected: true },
  { value: { now: 0 } },
];
const MATCHERS = [
  ...'Visible Disabled Enabled Checked PartiallyChecked Selected Collapsed EmptyElement'
    .split(' ')
    .map((state) => [`toBe${state}`]),
  ['toHaveAccessibleName', 'Save'],
  ['toHaveTextContent', 'Save'],
  ['toHaveDisplayValue', 'Close'],
  ['toHaveProp', 'alt'],
];

test('random trees give the same matches, verdicts and JSON', async () => {
  const property = fc.asyncProperty(fc.array(sketch, { minLength: 1, maxLength: 3 }), (roots) =>
    compare(async (library, note) => {
      const screen = library.render(
        createElement(Keeper, null, ...roots.map((each, index) => build(each, `${index}`))),
      );
      note(screen.toJSON());

      for (const family of TEXT_QUERIES) {
        for (const match of MATCHES) {
          note(family, match, await outcome(() => screen[`queryAllBy${family}`](...match)));
        }
      }
      for (const role of [...ROLES, /./])
        note(role, await outcome(() => screen.queryAllByRole(role)));
      for (const filter of FILTERS) {
        note(filter, await outcome(() => screen.queryAllByRole(/./, filter as object)));
      }
      for (const element of screen.queryAllByTestId(/./, { hidden: true }).slice(0, 4)) {
        note(element.props.testID, library.isInaccessible(element));
        for (const [name, ...args] of MATCHERS) {
          note(name, await outcome(() => expect(element)[name!](...args)));
        }
      }
    }),
  );
  await fc.assert(property, {
    seed: 4,
    numRuns: Number(process.env.RUNS ?? 25),
    endOnFailure: true,
  });
}, 600_000);

function Form() {
  return (
    <View testID="form">
      {['a', 'b'].map((key) => (
        <View key={key} testID="field" style={[{ flex: 1, opacity: 0 }]} accessibilityState={{}}>
          <Text role="heading">Name</Text>
          <TextInput aria-label="Name" accessibilityHint="Name" placeholder="Name" value="Name" />
        </View>
      ))}
    </View>
  );
}

test('queries fail in the same words, with the same tree', () =>
  compare(async (library, note) => {
    note(await outcome(() => library.screen.getByText('Name')));
    const screen = library.render(<Form />);

    for (const family of [...TEXT_QUERIES, 'A11yHint', 'TestId', 'Role']) {
      note(await outcome(() => screen[`getBy${family}`](/Name|field|heading/)));
      note(await outcome(() => screen[`getBy${family}`]('$& none')));
      note(await outcome(() => screen[`findAllBy${family}`]('none', {}, { timeout: 60 })));
    }
    const options = { name: /x/, busy: false, checked: true, value: { min: 0, text: 'y' } };
    note(await outcome(() => screen.getByRole('slider', options)));
    note(await outcome(() => screen.findAllByRole('heading', null as never)));
    note(await outcome(() => library.within(screen.getAllByTestId('field')[0]!).getByText('x')));
    note(await outcome(() => (screen as any).container));
  }));

test('the UNSAFE queries give the same components', () =>
  compare(async ({ render }, note) => {
    const screen = render(<Form />);
    const targets = {
      Type: [View, Text, Form, Switch, 'TextInput'],
      Props: [{ testID: 'form' }, { testID: 'field' }, { testID: 'none' }],
    };
    for (const [by, list] of Object.entries(targets)) {
      for (const verb of ['get', 'getAll', 'query', 'queryAll']) {
        for (const target of list)
          note(await outcome(() => screen[`UNSAFE_${verb}By${by}`](target)));
      }
    }
  }));

test('matchers pass and fail in the same words', () =>
  compare(async ({ render }, note) => {
    const screen = render(
      <View testID="outer" aria-busy aria-expanded accessibilityValue={{ now: 4, text: 'Half' }}>
        <Text
          role="checkbox"
          aria-checked
          style={[{ color: 'red' }, { flex: 1 }]}
          numberOfLines={2}
        >
          Hello world
        </Text>
        <TextInput testID="input" defaultValue="Ada" editable={false} />
      </View>,
    );
    const [outer, text] = [screen.root, screen.getByText(/Hello/)];
    const calls = [
      ...MATCHERS,
      ['toBeBusy'],
      ['toBeExpanded'],
      ['toBeOnTheScreen'],
      ['toContainElement', text],
      ['toContainElement', null],
      ['toHaveAccessibleName'],
      ['toHaveAccessibilityValue', { now: 4, text: /alf/ }],
      ['toHaveDisplayValue', 'ad', { exact: false }],
      ['toHaveProp', 'numberOfLines', 2],
      ['toHaveProp', 'testID', 'outer'],
      ['toHaveStyle', [{ color: 'red' }, { flex: 1 }]],
      ['toHaveStyle', { color: 'blue', top: 0 }],
      ['toHaveTextContent', 'Hello'],
      ['toHaveTextContent', 'hello', { exact: false }],
      ['toHaveTextContent', /world$/],
    ];
    for (const subject of [outer, text, screen.getByTestId('input')]) {
      for (const [name, ...args] of calls) {
        note(name, await outcome(() => expect(subject)[name as string](...args)));
        note(name, await outcome(() => expect(subject).not[name as string](...args)));
      }
    }
    const error = await outcome(() => expect(text.parent).toBeVisible());
    note(String(error).includes('value must be a host element.'));
  }));
