import { fireEvent, fireEventAsync, render, screen, userEvent } from 'furrow/native';
import { useState } from 'react';
import { FlatList, RefreshControl, ScrollView, SectionList, Text, View } from 'react-native';

describe('pullToRefresh', () => {
  const page = (control: object, props = {}) => (
    <ScrollView refreshControl={<RefreshControl refreshing={false} {...control} />} {...props} />
  );

  test.each([
    ['ScrollView', (props) => page(props)],
    ['FlatList', (props) => <FlatList data={[]} renderItem={null} refreshing={false} {...props} />],
    ['SectionList', (props) => <SectionList sections={[]} refreshing={false} {...props} />],
  ])("calls a %s's onRefresh, with no argument", async (_, create) => {
    const onRefresh = jest.fn();
    await userEvent.pullToRefresh(render(create({ onRefresh })).root);
    expect(onRefresh.mock.calls).toEqual([[]]);
  });

  test.each([
    [{ refreshing: true }, {}],
    [{ enabled: false }, {}],
    [{}, { scrollEnabled: false }],
  ])('does nothing to a control with %j in a view with %j', async (control, props) => {
    const onRefresh = jest.fn();
    await userEvent.pullToRefresh(render(page({ onRefresh, ...control }, props)).root);
    expect(onRefresh).not.toHaveBeenCalled();
  });

  test('says what is missing', async () => {
    const pull = (element) => userEvent.pullToRefresh(render(element).root);
    await expect(pull(page({}))).rejects.toThrow(/The RefreshControl of .* has none/);
    await expect(pull(<ScrollView>{page({ onRefresh() {} })}</ScrollView>)).rejects.toThrow(
      'has no RefreshControl',
    );
    await expect(pull(<View>{page({})}</View>)).rejects.toThrow('Pass the one inside it');
  });
});

describe('accessibilityAction', () => {
  function Volume(props) {
    const [now, setNow] = useState(5);
    return (
      <View
        accessibilityActions={[{ name: 'increment' }, { name: 'mute' }]}
        accessibilityValue={{ now }}
        onAccessibilityAction={({ nativeEvent }) =>
          setNow(nativeEvent.actionName === 'mute' ? 0 : now + 1)
        }
        {...props}
      />
    );
  }

  test("sends a standard action, or one of the app's own", async () => {
    const { root } = render(<Volume />);
    await userEvent.accessibilityAction(root, 'increment');
    expect(root).toHaveAccessibilityValue({ now: 6 });
    await userEvent.accessibilityAction(root, 'mute');
    expect(root).toHaveAccessibilityValue({ now: 0 });
  });

  test.each([
    [{}, 'decrement', 'it declares only "increment", "mute"'],
    [{ accessibilityActions: undefined }, 'increment', 'it declares no actions'],
    [{ onAccessibilityAction: undefined }, 'increment', 'found no `onAccessibilityAction` handler'],
    [{ 'aria-hidden': true }, 'increment', 'it is hidden by'],
    [{ 'aria-disabled': true }, 'increment', 'it is disabled'],
    [{}, undefined, "expects an action's name second"],
  ])('with %j, %j is refused', async (props, name, message) => {
    const { root } = render(<Volume {...props} />);
    await expect(userEvent.accessibilityAction(root, name!)).rejects.toThrow(message);
    expect(root).toHaveAccessibilityValue({ now: 5 });
  });
});

describe('fireEvent.layout', () => {
  function Measured() {
    const [layout, setLayout] = useState({});
    return (
      <View testID="box" onLayout={({ nativeEvent }) => setLayout(nativeEvent.layout)}>
        <Text testID="text">{JSON.stringify(layout)}</Text>
      </View>
    );
  }

  test('fills in what is left out, and renders', async () => {
    const { root } = render(<Measured />);
    fireEvent.layout(screen.getByTestId('box'), { width: 320 });
    expect(root).toHaveTextContent('{"x":0,"y":0,"width":320,"height":0}');
    await fireEventAsync.layout(root, { y: 8 });
    expect(root).toHaveTextContent('{"x":0,"y":8,"width":0,"height":0}');
  });

  test('does not bubble, and points at the view that has the handler', () => {
    render(<Measured />);
    expect(() => fireEvent.layout(screen.getByTestId('text'), { width: 1 })).toThrow(
      /found no `onLayout` handler.*Pass the view around it.*box/s,
    );
  });

  test.each([
    [{ nativeEvent: {} }, 'but got `nativeEvent`'],
    [{ width: '50%' }, '`width` must be a finite number'],
    [320, 'expects any of `{ x, y, width, height }`'],
  ])('refuses %j', (layout, message) => {
    expect(() => fireEvent.layout(render(<Measured />).root, layout as never)).toThrow(message);
  });
});
