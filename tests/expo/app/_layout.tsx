import { Stack } from 'expo-router';
import { GestureHandlerRootView } from 'react-native-gesture-handler';

import { SessionProvider } from '../parts/session';

export default function Layout() {
  return (
    <GestureHandlerRootView>
      <SessionProvider>
        <Stack />
      </SessionProvider>
    </GestureHandlerRootView>
  );
}
