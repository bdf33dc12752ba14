import type { Size } from '../controls';

interface Displays {
  window: Size;
  screen: Size;
}

/** The parts of React Native that a device speaks to. */
export interface ReactNative {
  Alert: object;
  AppState: {
    currentState: unknown;
    addEventListener(event: string, listener: () => void): { remove(): void };
  };
  BackHandler: { exitApp(): void };
  Dimensions: { get(name: keyof Displays): Size; set(displays: Displays): void };
  Linking: object;
  Platform: { OS: string };
}
