import {
  cleanup,
  fireEvent,
  mockDevice,
  render,
  renderHook,
  screen,
  userEvent,
  within,
} from 'furrow/native';
import { useEffect, useState, useSyncExternalStore } from 'react';
import * as ReactNative from 'react-native';

const { Alert, AppState, BackHandler, Button, Dimensions, Linking, Modal, Platform, Text } =
  ReactNative;

/** Shows what it has heard from one source. */
function Heard({ listen }: { listen: (hear: (text: string) => void) => { remove(): void } }) {
  const [heard, setHeard] = useState('');
  useEffect(() => {
    const subscription = listen((text) => setHeard((all) => `${all}[${text}]`));
    return () => subscription.remove();
  }, [listen]);
  return <Text>{heard}</Text>;
}

const pressButton = (name: string) => userEvent.press(screen.getByRole('button', { name }));

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.restoreAllMocks());

describe('pressBack', () => {
  test('asks the latest listener first, until one takes it, and else exits', () => {
    const device = mockDevice();
    const exit = jest.spyOn(BackHandler, 'exitApp');
    const asked: string[] = [];
    const listen = (name: string, takes: boolean) =>
      BackHandler.addEventListener('hardwareBackPress', () => asked.push(name) > 0 && takes);
    listen('first', false);
    const second = listen('second', true);
    listen('third', false);

    expect([device.pressBack(), asked.splice(0)]).toEqual([true, ['third', 'second']]);
    expect(exit).not.toHaveBeenCalled();
    second.remove();
    expect([device.pressBack(), asked]).toEqual([false, ['third', 'first']]);
    expect(exit).toHaveBeenCalledTimes(1);
  });

  test('goes to the top modal alone', () => {
    function Sheet({ name, children = null as React.ReactNode }) {
      const [isOpen, setIsOpen] = useState(true);
      return (
        <Modal visible={isOpen} onRequestClose={() => setIsOpen(false)}>
          <Text>{name}</Text>
          {children}
        </Modal>
      );
    }
    const device = mockDevice();
    const listener = jest.fn();
    BackHandler.addEventListener('hardwareBackPress', listener);
    render(
      <Sheet name="Outer">
        <Sheet name="Inner" />
      </Sheet>,
    );

    device.pressBack();
    expect(screen.getByText(/er$/)).toHaveTextContent('Outer');
    device.pressBack();
    expect(screen.queryByText('Outer')).toBeNull();
    expect(listener).not.toHaveBeenCalled();
  });
});

test('openUrl reaches the listeners that are left, and `initialUrl` starts the app', async () => {
  const device = mockDevice({ initialUrl: 'garden://home' });
  const gone = jest.fn();
  Linking.addEventListener('url', gone).remove();
  render(<Heard listen={(hear) => Linking.addEventListener('url', ({ url }) => hear(url))} />);

  device.openUrl('garden://plants/é');
  expect(screen.root).toHaveTextContent('[garden://plants/é]');
  expect(gone).not.toHaveBeenCalled();
  expect(Linking.addEventListener).toHaveBeenCalledWith('url', gone);
  expect(await Linking.getInitialURL()).toBe('garden://home');
});

test('setAppState tells of each change', () => {
  const device = mockDevice();
  expect(AppState.currentState).toBe('active');
  render(
    <Heard
      listen={(hear) =>
        AppState.addEventListener('change', (to) => hear(`${to} ${AppState.currentState}`))
      }
    />,
  );
  for (const state of ['active', 'background', 'background', 'active'] as const)
    device.setAppState(state);
  expect(screen.getByText('[background background][active active]')).toBeVisible();
});

test('setAppState reaches `useAppState`, or a hook like it where React Native has none', () => {
  const subscribe = (tell: () => void) => AppState.addEventListener('change', tell).remove;
  const useOwn = () => useSyncExternalStore(subscribe, () => AppState.currentState);
  const device = mockDevice();
  const { useAppState = useOwn } = ReactNative as { useAppState?: () => string };
  const { result } = renderHook(() => useAppState());
  device.setAppState('background');
  expect(result.current).toBe('background');
});

test('resize renders, and keeps what it was not given', () => {
  const device = mockDevice();
  const { result } = renderHook(() => ReactNative.useWindowDimensions());
  const before = result.current;
  device.resize({ width: 1024 });
  expect(result.current).toEqual({ ...before, width: 1024 });
  expect(Dimensions.get('screen').width).toBe(1024);
});

describe('an alert', () => {
  function Plant() {
    const [isThere, setIsThere] = useState(true);
    const ask = () =>
      Alert.alert('Remove it?', 'This is for good.', [
        { text: 'Keep', style: 'cancel' },
        { text: 'Remove', onPress: () => setIsThere(false) },
      ]);
    return isThere && <Button title="BASIL" onPress={ask} />;
  }

  test.each(['ios', 'android'] as const)('shows until a button is pressed, on %s', async (os) => {
    jest.replaceProperty(Platform, 'OS', os);
    mockDevice();
    render(<Plant />);
    await pressButton('BASIL');
    const alert = screen.getByRole('alert', { name: 'Remove it?' });
    expect(within(alert).getByText('This is for good.')).toBeVisible();
    await pressButton('Keep');
    expect(alert).not.toBeOnTheScreen();

    await pressButton('BASIL');
    fireEvent.press(screen.getByText('Remove'));
    expect(screen.queryByRole('button')).toBeNull();
  });

  test('may come from a first effect, has OK by default, and covers an earlier one', async () => {
    function Offline() {
      useEffect(() => ['First', 'Second'].forEach((title) => Alert.alert(title)), []);
      return null;
    }
    mockDevice();
    const spy = jest.spyOn(Alert, 'alert');
    render(<Offline />);
    expect(screen.getByRole('alert')).toHaveAccessibleName('Second');
    await pressButton('OK');
    expect(screen.getByRole('alert')).toHaveAccessibleName('First');
    expect(spy).toHaveBeenCalledTimes(2);
  });

  test.each(['ios', 'android'] as const)(
    'keeps the back button from the app, and goes if it is cancelable, on %s',
    (os) => {
      jest.replaceProperty(Platform, 'OS', os);
      const device = mockDevice();
      const onDismiss = jest.fn();
      render(<Text />);
      Alert.alert('Stays');
      Alert.alert('Goes', '', undefined, { cancelable: true, onDismiss });
      expect([device.pressBack(), device.pressBack()]).toEqual([true, true]);
      expect(onDismiss).toHaveBeenCalledTimes(1);
      expect(screen.getByRole('alert')).toHaveAccessibleName('Stays');
    },
  );

  test('from `prompt` hands on what was typed', async () => {
    mockDevice();
    const onName = jest.fn();
    render(<Text />);
    Alert.prompt('Name', undefined, onName, 'plain-text', 'Ba');
    await userEvent.type(screen.getByDisplayValue('Ba'), 'sil');
    await pressButton('OK');
    expect(onName.mock.calls).toEqual([['Basil']]);
  });

  test("fails the press if its button's handler throws", async () => {
    mockDevice();
    render(<Text />);
    Alert.alert('Save?', '', [{ text: 'Save', onPress: () => Promise.reject(new Error('Full')) }]);
    await expect(pressButton('Save')).rejects.toThrow('Full');
  });
});

test('the device ends with its test', () => {
  const read = () => [
    Alert.alert,
    Alert.prompt,
    AppState.currentState,
    Linking.getInitialURL,
    BackHandler.addEventListener,
    Dimensions.get('window'),
  ];
  const before = read();
  const device = mockDevice({ initialUrl: 'garden://home' });
  const listener = jest.fn();
  Linking.addEventListener('url', listener);
  device.resize({ width: 1, height: 2 });
  device.setAppState('background');
  Alert.alert('Left open');
  cleanup();

  expect(read()).toEqual(before);
  render(<Text />);
  Alert.alert('Unseen');
  expect(screen.queryByRole('alert')).toBeNull();
  expect(() => device.pressBack()).toThrow('the device of an earlier test');
  cleanup();
  mockDevice().openUrl('garden://home');
  expect(listener).not.toHaveBeenCalled();
});

test('a device that came after the listeners says so', () => {
  render(<Heard listen={(hear) => Linking.addEventListener('url', ({ url }) => hear(url))} />);
  expect(() => mockDevice().openUrl('garden://home')).toThrow('was called after `render`');
});

test.each<[string, () => unknown]>([
  ['a URL with its scheme', () => mockDevice().openUrl('/plants')],
  ['expects one of active', () => mockDevice().setAppState('asleep' as never)],
  ['`width` must be a finite number', () => mockDevice().resize({ width: NaN })],
  ['a negative size', () => mockDevice().resize({ height: -1 })],
  ['takes `{ initialUrl }`', () => mockDevice({ url: 'a:b' } as never)],
])('refuses bad input: %s', (message, call) => {
  expect(call).toThrow(message);
});
