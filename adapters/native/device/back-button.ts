import { emit } from '../events/emit';
import { createEvent } from '../events/payloads';
import { topModal } from '../views/modal';
import { openAlerts } from './alert-views';
import { tell, watchListeners } from './listeners';
import type { ReactNative } from './react-native';

const EVENT = 'hardwareBackPress';

/** Android's rules, also where the preset plays iOS, whose `BackHandler` does nothing. */
export function backButton({ BackHandler }: ReactNative): () => boolean {
  const listenersOf = watchListeners(BackHandler);

  return () => {
    // An alert or a modal is a window of its own, which keeps the press from the app.
    const [alert, modal] = [openAlerts().at(-1), topModal()];
    if (alert) alert.cancel();
    else if (modal) emit(modal, 'onRequestClose', createEvent({}));
    if (alert ?? modal) return true;

    const event = { type: EVENT, timeStamp: Date.now() };
    const latestFirst = [...new Set(listenersOf(EVENT, 'backPress'))].reverse();
    const isTaken = latestFirst.some((listener) => tell(EVENT, listener, event));
    if (!isTaken) BackHandler.exitApp();
    return isTaken;
  };
}
