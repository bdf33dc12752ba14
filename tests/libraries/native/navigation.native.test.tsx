import 'react-native-gesture-handler/jestSetup';

import { NavigationContainer } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { createStackNavigator } from '@react-navigation/stack';
import { act, mockDevice, render, screen, userEvent } from 'furrow/native';
import { Button, Text, TextInput, View } from 'react-native';

// The JavaScript stack reads `InteractionManager`, for which React Native logs a deprecation.
jest.mock('react-native/Libraries/Utilities/warnOnce');

function Search({ navigation }) {
  return (
    <View>
      <TextInput
        placeholder="Name"
        onSubmitEditing={({ nativeEvent }) =>
          navigation.push('Profile', { name: nativeEvent.text })
        }
      />
      <Button title="Help" />
    </View>
  );
}

function Profile({ navigation, route }) {
  return (
    <View>
      <Text>Hello, {route.params.name}</Text>
      <Button title="Help" />
      <Button title="Close" onPress={() => navigation.goBack()} />
    </View>
  );
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test.each([
  ['stack', createStackNavigator],
  ['native stack', createNativeStackNavigator],
])(
  'a %s hides the screen below, and keeps its state',
  async (_, create: () => any) => {
    const logged = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];
    const { Navigator, Screen } = create();
    render(
      <NavigationContainer>
        <Navigator>
          <Screen name="Search" component={Search} />
          <Screen name="Profile" component={Profile} />
        </Navigator>
      </NavigationContainer>,
    );
    const input = await screen.findByPlaceholderText('Name');

    await userEvent.type(input, 'Ada{Enter}');
    const greeting = await screen.findByText('Hello, Ada');
    expect(input).toBeOnTheScreen();
    expect(input).not.toBeVisible();
    expect(screen.getAllByRole('button', { name: 'Help' })).toHaveLength(1);
    expect(screen.getAllByRole('button', { name: 'Help', hidden: true })).toHaveLength(2);

    await userEvent.press(screen.getByRole('button', { name: 'Close' }));
    await act(() => jest.advanceTimersByTime(1000));
    expect(greeting).not.toBeOnTheScreen();
    expect(screen.getByDisplayValue('Ada')).toBe(input);
    for (const spy of logged) {
      expect(spy).not.toHaveBeenCalled();
      spy.mockRestore();
    }
  },
  60_000,
);

describe.each([
  ['stack', createStackNavigator],
  ['native stack', createNativeStackNavigator],
])('a %s on a device', (_, create: () => any) => {
  const { Navigator, Screen } = create();
  const config = { initialRouteName: 'Search', screens: { Search: '', Profile: 'people/:name' } };
  const app = (
    <NavigationContainer linking={{ prefixes: ['garden://'], config } as never}>
      <Navigator>
        <Screen name="Search" component={Search} />
        <Screen name="Profile" component={Profile} />
      </Navigator>
    </NavigationContainer>
  );

  test('follows a link, and goes back until there is nowhere to go', async () => {
    const device = mockDevice();
    render(app);
    const input = await screen.findByPlaceholderText('Name');

    device.openUrl('garden://people/Zo%C3%AB');
    expect(screen.getByText('Hello, Zoë')).toBeOnTheScreen();
    await act(() => jest.advanceTimersByTime(1000));
    expect(screen.getByText('Hello, Zoë')).toBeVisible();

    expect(device.pressBack()).toBe(true);
    await act(() => jest.advanceTimersByTime(1000));
    expect(screen.queryByText('Hello, Zoë')).toBeNull();
    expect(input).toBeVisible();
    expect(device.pressBack()).toBe(false);
  });

  test('starts at the link that opened it', async () => {
    mockDevice({ initialUrl: 'garden://people/Ada' });
    render(app);
    expect(await screen.findByText('Hello, Ada')).toBeVisible();
  });
});
