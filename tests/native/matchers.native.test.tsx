import * as matchers from 'furrow/matchers';
import { render, screen } from 'furrow/native';
import { createElement } from 'react';
import { Button, Modal, Pressable, StyleSheet, Switch, Text, TextInput, View } from 'react-native';

const byId = (id) => screen.getByTestId(id, { includeHiddenElements: true });

/** Renders an element, and gives the one in it whose testID is `it`. */
function subject(element) {
  render(element);
  return byId('it');
}
const view = (props = {}) => subject(<View testID="it" {...props} />);
const inside = (props, Outer: any = View) =>
  subject(
    <Outer {...props}>
      <View>
        <View testID="it" />
      </View>
    </Outer>,
  );

test.each([
  ['a Button', () => subject(<Button disabled testID="it" title="submit" />)],
  [
    'accessibilityState',
    () => subject(<TextInput accessibilityState={{ disabled: true }} testID="it" />),
  ],
  ['editable', () => subject(<TextInput editable={false} testID="it" />)],
  ['a Switch', () => subject(<Switch disabled testID="it" />)],
  ['aria-disabled', () => view({ 'aria-disabled': true })],
  ['an ancestor', () => inside({ disabled: true }, Pressable)],
])('toBeDisabled by %s', (_, create) => {
  const element = create();
  expect(element).toBeDisabled();
  expect(() => expect(element).toBeEnabled()).toThrow('to be enabled');
});

test('toBeEnabled', () => {
  expect(subject(<Button testID="it" title="submit" />)).toBeEnabled();
  expect(subject(<TextInput testID="it" value="text" />)).toBeEnabled();
  expect(view({ editable: false })).not.toBeDisabled();
});

test.each([
  ['toBeChecked', 'checked', true, 'mixed'],
  ['toBePartiallyChecked', 'checked', 'mixed', true],
  ['toBeSelected', 'selected', true, false],
  ['toBeExpanded', 'expanded', true, false],
  ['toBeCollapsed', 'expanded', false, true],
  ['toBeBusy', 'busy', true, false],
])('%s reads aria-* before accessibilityState', (matcher, state, yes, no) => {
  const accessibilityState = { [state]: yes };
  expect(view({ accessibilityState }))[matcher]();
  expect(view({ [`aria-${state}`]: yes }))[matcher]();
  expect(view({ [`aria-${state}`]: no, accessibilityState })).not[matcher]();
  expect(view()).not[matcher]();
});

test('a Switch is checked by its value', () => {
  expect(subject(<Switch testID="it" value />)).toBeChecked();
  expect(subject(<Switch testID="it" />)).toHaveValue(false);
});

test('toBeEmptyElement, toContainElement and toBeOnTheScreen', () => {
  render(
    <View testID="grandparent">
      <View testID="parent">
        <View testID="child" />
      </View>
      <Text testID="text" />
    </View>,
  );
  const [grandparent, parent, child, text] = screen.getAllByTestId(/./);
  expect(child).toBeEmptyElement();
  expect(parent).not.toBeEmptyElement();
  for (const inner of [parent, child, text]) expect(grandparent).toContainElement(inner);
  expect(parent).toContainElement(child);
  expect(parent).not.toContainElement(grandparent);
  expect(parent).not.toContainElement(null);

  expect(child).toBeOnTheScreen();
  screen.update(<View />);
  expect(child).not.toBeOnTheScreen();
  expect(screen.queryByTestId('child')).not.toBeOnTheScreen();
});

test('toHaveProp reads the host element', () => {
  const button = subject(<Button disabled testID="it" title="ok" />);
  expect(button).toHaveProp('accessible');
  expect(button).not.toHaveProp('disabled');
  expect(button).not.toHaveProp('title', 'ok');
  expect(subject(<Text testID="it" allowFontScaling={false} />)).toHaveProp(
    'allowFontScaling',
    false,
  );
});

test('toHaveTextContent matches a part', () => {
  const text = subject(<Text testID="it">Count: {2}</Text>);
  for (const expected of ['2', 2, /2/, 'Count: 2']) expect(text).toHaveTextContent(expected);
  expect(text).not.toHaveTextContent('21');
  expect(text).not.toHaveTextContent('count');
});

test('toHaveDisplayValue needs an input', () => {
  expect(subject(<TextInput testID="it" defaultValue="Ada" />)).toHaveDisplayValue(/^A/);
  expect(subject(<TextInput testID="it" value="" defaultValue="Ada" />)).toHaveDisplayValue('');
  expect(() => expect(view()).toHaveDisplayValue('')).toThrow('needs a control that shows text');
});

test('toHaveAccessibleName and toHaveAccessibleDescription', () => {
  const children = ['Inbox', '3 new'].map((text) => <Text key={text}>{text}</Text>);
  expect(view({ children })).toHaveAccessibleName('Inbox 3 new');
  expect(view({ children, 'aria-label': 'Mail' })).toHaveAccessibleName('Mail');
  expect(view()).not.toHaveAccessibleName();
  expect(view({ accessibilityHint: 'Opens it' })).toHaveAccessibleDescription('Opens it');
});

test('toHaveStyle flattens both sides', () => {
  const styles = StyleSheet.create({ text: { fontSize: 16 } });
  const transform = [{ scale: 2 }, { rotate: '45deg' }];
  const text = subject(
    <Text testID="it" style={[{ color: 'black', fontWeight: '600', transform }, styles.text]} />,
  );

  expect(text).toHaveStyle({ color: 'black', fontWeight: '600', fontSize: 16 });
  expect(text).toHaveStyle([{ fontWeight: '600' }, { color: 'black' }]);
  expect(text).toHaveStyle({ transform: [{ scale: 2 }, { rotate: '45deg' }] });
  expect(text).not.toHaveStyle({ color: 'white' });
  expect(text).not.toHaveStyle({ transform: [{ scale: 2 }] });
  expect(text).not.toHaveStyle({ transform: transform.toReversed() });
  expect(() => expect(text).toHaveStyle('color: black')).toThrow('expects an object');
});

test('toBeVisible', () => {
  expect(view()).toBeVisible();
  expect(view({ style: { opacity: 0.2 } })).toBeVisible();
  expect(subject(<Modal testID="it" />)).toBeVisible();
  expect(inside({}, Modal)).toBeVisible();

  const ways = [
    { style: { opacity: 0 } },
    { style: { display: 'none' } },
    { accessibilityElementsHidden: true },
    { importantForAccessibility: 'no-hide-descendants' },
  ];
  for (const props of ways) {
    expect(view(props)).not.toBeVisible();
    expect(inside(props)).not.toBeVisible();
  }
  expect(() => expect(inside(ways[0])).toBeVisible()).toThrow('hidden by `opacity: 0` on <View');
});

test('a closed Modal shows nothing', () => {
  expect(() => inside({ visible: false }, Modal)).toThrow('nothing is rendered');
  expect(subject(createElement('Modal', { testID: 'it', visible: false }))).not.toBeVisible();
});

test('toHaveAccessibilityState knows which states default to false', () => {
  const state = { expanded: true, checked: true };
  expect(view({ accessibilityState: state })).toHaveAccessibilityState({ expanded: true });
  expect(view({ accessibilityState: state })).toHaveAccessibilityState(state);
  expect(view()).toHaveAccessibilityState({ disabled: false, selected: false, busy: false });
  expect(view()).not.toHaveAccessibilityState({ checked: false });
  expect(view()).not.toHaveAccessibilityState({ expanded: false });
});

test('toHaveAccessibilityValue', () => {
  const slider = view({ accessibilityValue: { min: 0, max: 100, now: 65 } });
  expect(slider).toHaveAccessibilityValue({ now: 65 });
  expect(slider).toHaveAccessibilityValue({ min: 0, max: 100, now: 65 });
  expect(slider).not.toHaveAccessibilityValue({ now: 45 });
  expect(slider).not.toHaveAccessibilityValue({ min: 20, max: 100, now: 65 });

  const tank = view({ 'aria-valuetext': 'Almost full' });
  expect(tank).toHaveAccessibilityValue({ text: 'Almost full' });
  expect(tank).toHaveAccessibilityValue({ text: /full/ });
  expect(tank).not.toHaveAccessibilityValue({ text: 'full' });
});

test('a matcher can be imported alone, and one for the web says that it does not apply', () => {
  expect(matchers.toBeEmptyElement(view()).pass).toBe(true);
  expect(() => expect(view()).toHaveAttribute('id')).toThrow('The React Native adapter cannot');
});

test('a state or a part of a range that is undefined is not asked about', () => {
  const element = view({ 'aria-busy': true, 'aria-valuenow': 3, 'aria-valuemax': 9 });
  expect(element).toHaveAccessibilityState({ busy: true, disabled: undefined });
  expect(element).toHaveAccessibilityValue({ now: 3, max: undefined });
});
