import { NavigationContainer } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { render, userEvent } from '@testing-library/react-native';
import type { ComponentType } from 'react';
import { PaperProvider } from 'react-native-paper';

jest.mock(
  'react-native-safe-area-context',
  () => require('react-native-safe-area-context/jest/mock').default,
);

const { Navigator, Screen } = createNativeStackNavigator();
const settings = { icon: () => null };

/** Renders screens as the application does. Every call is awaited, as RNTL 14 needs. */
export async function setUp(screens: Record<string, ComponentType<any>>) {
  // oxlint-disable-next-line typescript/await-thenable
  await render(
    <PaperProvider settings={settings}>
      <NavigationContainer>
        <Navigator>
          {Object.entries(screens).map(([name, component]) => (
            <Screen key={name} name={name} component={component} />
          ))}
        </Navigator>
      </NavigationContainer>
    </PaperProvider>,
  );
  return userEvent.setup();
}
