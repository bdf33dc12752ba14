import {
  configure,
  getDefaultNormalizer,
  getQueriesForElement,
  NativeElement,
  render,
  resetToDefaults,
  screen,
  within,
} from 'furrow/native';
import { memo, useEffect, useState } from 'react';
import { Image, Pressable, Switch, Text, TextInput, View } from 'react-native';

import { rejection, thrown, topFrame } from '../thrown';

afterEach(resetToDefaults);

const FAMILIES = [
  ['Role', 'searchbox', 'slider'],
  ['LabelText', 'Email Address', 'Phone'],
  ['PlaceholderText', 'Enter your email', 'Password'],
  ['DisplayValue', 'ada@example.com', 'grace@example.com'],
  ['TestId', 'email-input', 'phone-input'],
  ['HintText', 'Used to log in', 'Plays a song'],
  ['A11yHint', 'Used to log in', 'Plays a song'],
  ['AccessibilityHint', 'Used to log in', 'Plays a song'],
  ['A11yState', { busy: true }, { disabled: true }],
  ['AccessibilityState', { busy: true }, { checked: false }],
  ['A11yValue', { min: 40 }, { min: 41 }],
  ['AccessibilityValue', { text: /full/ }, { now: 0 }],
  ['Text', 'Welcome User', 'Not Found'],
] as const;

function Sample() {
  return (
    <>
      <Text>Welcome User</Text>
      <TextInput
        role="searchbox"
        accessibilityLabel="Email Address"
        placeholder="Enter your email"
        value="ada@example.com"
        testID="email-input"
        accessibilityHint="Used to log in"
        accessibilityState={{ busy: true }}
        accessibilityValue={{ min: 40, text: 'Almost full' }}
      />
    </>
  );
}

describe.each(FAMILIES)('By%s', (family, present, absent) => {
  const ask = (verb, target, options?) => screen[`${verb}By${family}`](target, options);

  test('gives the one match in all six variants', async () => {
    const { root } = render(<Sample />);
    const element = root.findOne(family === 'Text' ? 'Text' : 'TextInput');

    expect(element).toBeInstanceOf(NativeElement);
    for (const verb of ['get', 'query', 'find']) {
      expect(await ask(verb, present)).toBe(element);
      expect(await ask(`${verb}All`, present)).toEqual([element]);
    }
  });

  test('tells no match from too many', async () => {
    render(<View>{[<Sample key="a" />, <Sample key="b" />]}</View>);

    expect(ask('query', absent)).toBeNull();
    expect(ask('queryAll', absent)).toEqual([]);
    expect(() => ask('get', absent)).toThrow('Unable to find');
    expect(() => ask('getAll', absent)).toThrow('Unable to find');
    await expect(ask('findAll', absent, { timeout: 0 })).rejects.toThrow('Unable to find');

    expect(ask('getAll', present)).toHaveLength(2);
    expect(() => ask('get', present)).toThrow('Found multiple');
    expect(() => ask('query', present)).toThrow('Found multiple');
    await expect(ask('find', present, { timeout: 0 })).rejects.toThrow('Found multiple');
  });

  test('skips hidden elements unless asked', () => {
    render(
      <View aria-hidden>
        <Sample />
      </View>,
    );
    expect(ask('query', present)).toBeNull();
    expect(ask('queryAll', present, { includeHiddenElements: true })).toHaveLength(1);
    expect(ask('queryAll', present, { hidden: true })).toHaveLength(1);

    configure({ defaultIncludeHiddenElements: true });
    expect(ask('queryAll', present)).toHaveLength(1);
    expect(ask('query', present, { includeHiddenElements: false })).toBeNull();
  });
});

test.each([
  ['Hello World', {}, true],
  ['llo Worl', { exact: false }, true],
  ['hello world', { exact: false }, true],
  [/World/, {}, true],
  [/world/i, {}, true],
  [/^hello world$/i, {}, true],
  [/Hello W?oRlD/i, {}, true],
  ['llo Worl', {}, false],
  ['Goodbye World', {}, false],
  [/hello world/, {}, false],
  [/hello world/, { exact: false }, false],
  ['hello world', { normalizer: (text) => text.toLowerCase().replace(/\s+/g, ' ').trim() }, true],
  ['Hello World', { normalizer: getDefaultNormalizer() }, true],
  ['Hello World', { normalizer: getDefaultNormalizer({ trim: false }) }, false],
  ['Hello World', { collapseWhitespace: false }, false],
])('the text match %p with %p gives %p', (match, options, isFound) => {
  render(<Text>{'  Hello   World  '}</Text>);
  expect(screen.queryAllByText(match, options)).toHaveLength(isFound ? 1 : 0);
});

test('a normalizer can build on the default one', () => {
  render(<Text>{'\u200Btext\u200C'}</Text>);
  const normalizer = (text) =>
    getDefaultNormalizer({ trim: false })(text).replace(/[\u200B-\u200C]*/g, '');

  expect(screen.queryByText('text')).toBeNull();
  expect(screen.getByText('text', { normalizer })).toBeOnTheScreen();
});

test('the other text queries take patterns and parts too', () => {
  render(<Sample />);
  const input = screen.getByTestId(/email-\w+/);

  expect(screen.getByLabelText('email', { exact: false })).toBe(input);
  expect(screen.getByPlaceholderText(/enter.*email/i)).toBe(input);
  expect(screen.getByDisplayValue('ADA', { exact: false })).toBe(input);
  expect(screen.getByHintText(/log in$/)).toBe(input);
  expect(screen.queryByDisplayValue('Welcome User')).toBeNull();
});

test('real text matches as a person reads it', () => {
  render(
    <View>
      <Text>{'12\u00A0€'}</Text>
      <Text>👩‍👩‍👧 {3} people</Text>
      <Text>{0}</Text>
      <Text>{'Cafe\u0301'}</Text>
      <Text>{[null, false, undefined, 'People']}</Text>
    </View>,
  );
  for (const text of ['12 €', '👩‍👩‍👧 3 people', '0', 0, 'Café']) {
    expect(screen.getAllByText(text)).toHaveLength(1);
  }
  expect(screen.getAllByText(/people/gi)).toHaveLength(2);
});

test('nested Text is joined, and the innermost match wins', () => {
  render(
    <Text testID="outer">
      Hello <Text testID="inner">big</Text> <Text>world</Text>
    </Text>,
  );
  expect(screen.getByText('Hello big world')).toBe(screen.getByTestId('outer'));
  expect(screen.getByText(/big/)).toBe(screen.getByTestId('inner'));
  expect(screen.getAllByText(/./)).toHaveLength(2);
});

test('a label comes from aria-label, alt, or the elements that it points at', () => {
  render(
    <View>
      <Text nativeID="first">Billing</Text>
      <Text id="second">address</Text>
      <TextInput testID="one" accessibilityLabelledBy="first" aria-label="Overridden" />
      <TextInput testID="list" accessibilityLabelledBy={['second', 'first']} />
      <TextInput testID="commas" aria-labelledby="first, second" />
      <Switch
        testID="dangling"
        aria-labelledby="none"
        aria-label="Notify"
        accessibilityLabel="No"
      />
      <Image testID="image" alt="Logo" />
    </View>,
  );
  const labels = ['Billing', 'address Billing', 'Billing address', 'Notify', 'Logo'];
  expect(labels.map((label) => screen.getByLabelText(label).props.testID)).toEqual([
    'one',
    'list',
    'commas',
    'dangling',
    'image',
  ]);
  expect(screen.queryByLabelText('Overridden')).toBeNull();
});

test('queries are limited to an element in three ways', () => {
  const card = (name) => (
    <View testID={name}>
      <Text>{name}</Text>
      <Pressable>
        <Text>Edit</Text>
      </Pressable>
    </View>
  );
  const result = render(
    <View>
      {card('Ada')}
      {card('Grace')}
    </View>,
  );
  const grace = result.getByTestId('Grace');

  for (const queries of [within(grace), getQueriesForElement(grace), grace]) {
    expect(queries.getByText('Edit')).toBe(screen.getAllByText('Edit')[1]);
    expect(queries.queryByText('Ada')).toBeNull();
  }
});

test('the UNSAFE queries find components by type and by props', () => {
  const Custom = memo((_: { customProp: string }) => null);
  const { root } = render(
    <View>
      <TextInput style={{ fontSize: 16 }} />
      <Text>Hello</Text>
      <Custom customProp="value" />
      <View aria-hidden>
        <Text>Hidden</Text>
      </View>
    </View>,
  );
  expect(screen.UNSAFE_getByType(TextInput)).toBe(root.findOne(TextInput));
  expect(screen.UNSAFE_getByProps({ style: { fontSize: 16 } })).toBe(root.findOne(TextInput));
  expect(screen.UNSAFE_getAllByProps({ customProp: 'value' })).toEqual([root.findOne(Custom)]);
  expect(screen.UNSAFE_getAllByType(Text)).toHaveLength(1);
  expect(screen.UNSAFE_queryAllByType('Text', { includeHiddenElements: true })).toHaveLength(2);
  expect(screen.UNSAFE_queryByProps({ customProp: 'other' })).toBeNull();
  expect(() => screen.UNSAFE_getByType(Switch)).toThrow('with the type `Switch`');
});

test('findBy waits for an element, and leaves no timer when it gives up', async () => {
  function Late() {
    const [text, setText] = useState('Loading');
    useEffect(() => void setTimeout(setText, 900, 'Loaded Content'), []);
    return <Text>{text}</Text>;
  }
  jest.useFakeTimers();
  try {
    render(<Late />);
    expect(await screen.findByText('Loaded Content')).toBeOnTheScreen();

    const start = Date.now();
    const error = await rejection(screen.findByText('Never'));
    expect(Date.now() - start).toBe(1000);
    expect(error.message.match(/Loaded Content/g)).toHaveLength(1);
    expect(topFrame(error)).toContain(__filename);
    expect(jest.getTimerCount()).toBe(0);
  } finally {
    jest.useRealTimers();
  }
});

test('a miss prints the tree up to a stated size, from the line of the test', () => {
  configure({ printLimit: 60 });
  render(<Sample />);
  const error = thrown(() => screen.getByText('Goodbye'));

  expect(error.message).toMatch(/^Unable to find .* "Goodbye"\.\n\n<Text>Welcome User<\/Text>/);
  expect(error.message).toContain('cut at 60 characters');
  expect(topFrame(error)).toContain(__filename);
});

test('a state or a value with a wrong key is refused', () => {
  render(<Sample />);
  expect(() => screen.getByA11yState({ disable: true } as never)).toThrow('has `disable`');
  expect(() => screen.getByA11yValue(4 as never)).toThrow('is the number 4');
  expect(() => screen.UNSAFE_getByProps('a' as never)).toThrow('must be an object');
});
