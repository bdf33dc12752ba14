import { render, screen } from 'furrow/native';
import { stripVTControlCharacters } from 'node:util';
import { Pressable, Switch, View } from 'react-native';

import { thrown } from '../thrown';

const failure = (assertion: () => unknown) => stripVTControlCharacters(thrown(assertion).message);

test("a miss leaves out a touchable's unset states and values", () => {
  render(<Pressable disabled testID="save" />);
  const message = failure(() => screen.getByText('Save'));
  expect(message).toContain('accessibilityState={{ disabled: true }}');
  expect(message).not.toMatch(/undefined|accessibilityValue/);
});

test('a long tag keeps the props that tell elements apart', () => {
  const style = Array(3).fill({ backgroundColor: 'papayawhip', borderColor: 'rebeccapurple' });
  render(
    <View>
      <Pressable role="button" style={style} testID="save" />
      <Pressable role="button" style={style} testID="undo" />
    </View>,
  );
  expect(failure(() => screen.getByRole('button'))).toMatch(/testID="save".*\n.*testID="undo"/);
});

test('toBeChecked says that it read the props of a component', () => {
  const { root } = render(<Switch value />);
  expect(failure(() => expect(root).toBeChecked())).toContain('It is a component with no');
});

test('a diff leaves out what an asymmetric matcher accepts', () => {
  const { root } = render(<View testID="card" nativeID="a" />);
  const wanted = { testID: expect.any(String), nativeID: 'b' };
  expect(failure(() => expect(root).toHaveProps(wanted))).toMatch(/^ +testID: Any\(String\),$/m);
});

test("a matcher's misuse has none of Furrow's frames above the test's line", () => {
  const { root } = render(<View />);
  const errors = [
    thrown(() => expect(root).toHaveDisplayValue('a')),
    thrown(() => expect(null).toBeVisible()),
  ];
  for (const { stack } of errors) {
    const frames = stack?.split('\n').filter((line) => /^ +at (?!.*node_modules)/.test(line));
    expect(frames?.[0]).toContain(__filename);
  }
});

test('a miss shows what is false, and the style that hides a view', () => {
  render(
    <View style={[{ flex: 1 }, [{ display: 'none' }]]}>
      <Pressable aria-expanded={false} style={{ margin: 1 }} />
      <Switch value={false} style={{ opacity: 0 }} />
    </View>,
  );
  const message = failure(() => screen.getByText('Save'));
  expect(message).toContain('<View style={{ display: "none" }}>');
  expect(message).toContain('style={{ opacity: 0 }}');
  expect(message).toContain('value={false}');
  expect(message).not.toMatch(/margin|collapsable/);
});
