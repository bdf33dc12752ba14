import { describeValue, misuse, onCleanup } from 'furrow';
import { useSyncExternalStore } from 'react';

import { loadModule, takeCalls } from '../modules';
import { tell, watchListeners } from './listeners';
import type { ReactNative } from './react-native';

const STATES = ['active', 'inactive', 'background', 'extension', 'unknown'] as const;

export type AppStateName = (typeof STATES)[number];

export function appState({ AppState, Platform }: ReactNative): (state: AppStateName) => void {
  const listenersOf = watchListeners(AppState);
  const original = AppState.currentState;
  AppState.currentState = 'active';
  onCleanup(() => (AppState.currentState = original));

  // Where React Native has `useAppState`, the preset's mock of it never changes.
  const subscribe = (listener: () => void): (() => void) => {
    const subscription = AppState.addEventListener('change', listener);
    return () => subscription.remove();
  };
  takeCalls(loadModule<object>('AppState/useAppState') ?? {}, 'default', () =>
    useSyncExternalStore(subscribe, () => AppState.currentState),
  );

  return (state) => {
    if (!STATES.includes(state)) {
      throw misuse(
        `\`setAppState\` expects one of ${STATES.join(', ')}, but got ${describeValue(state)}.`,
      );
    }
    const listeners = listenersOf('change');
    const previous = AppState.currentState;
    if (state === previous) return;
    AppState.currentState = state;
    for (const listener of listeners) tell('change', listener, state);

    if (Platform.OS !== 'android' || (state !== 'active' && previous !== 'active')) return;
    const event = state === 'active' ? 'focus' : 'blur';
    for (const listener of listenersOf(event)) tell(event, listener);
  };
}
