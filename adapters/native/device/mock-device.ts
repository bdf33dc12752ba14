import { catchUp, untilCleanup } from '#core';
import { batch, describeValue, misuse, perTest } from 'furrow';

import type { Size } from '../controls';
import { takeCalls } from '../modules';
import { showAlerts } from './alert';
import { appState, type AppStateName } from './app-state';
import { backButton } from './back-button';
import { display } from './display';
import { checkUrl, links } from './links';
import type { ReactNative } from './react-native';

export interface DeviceOptions {
  /** The link that started the app, for `Linking.getInitialURL()`. */
  initialUrl?: string | undefined;
}

/** What happens to an app from outside. Each method renders what it causes. */
export interface Device {
  /** Presses Android's back button. Returns whether the app took the press; if not, it exits. */
  pressBack: () => boolean;
  /** Opens a link in the running app. */
  openUrl: (url: string) => void;
  setAppState: (state: AppStateName) => void;
  /** Changes the size of the window and the screen. */
  resize: (size: Partial<Size>) => void;
}

const current = perTest('native-device', (): { device?: Device } => ({}));

/** Puts a device around the app until the test ends. Call it before `render`. Alerts show on `screen`. */
export function mockDevice(options: DeviceOptions = {}): Device {
  const { initialUrl, ...others } = Object(options) as DeviceOptions;
  const [stray] = Object.keys(others);
  if (stray)
    throw misuse(`\`mockDevice\` takes \`{ initialUrl }\`, but got ${describeValue(options)}.`);
  if (initialUrl !== undefined) checkUrl('initialUrl', initialUrl);

  const native = require('react-native') as ReactNative;
  if (initialUrl) {
    takeCalls(native.Linking, 'getInitialURL', (original) => {
      original();
      return Promise.resolve(initialUrl);
    });
  }
  return (current().device ??= createDevice(native));
}

function createDevice(native: ReactNative): Device {
  showAlerts(native);
  const isSameTest = untilCleanup();
  const actions: Device = {
    pressBack: backButton(native),
    openUrl: links(native),
    setAppState: appState(native),
    resize: display(native),
  };
  const methods = Object.entries(actions).map(
    ([name, action]: [string, (given: never) => unknown]) => [
      name,
      (given: never) => {
        if (!isSameTest())
          throw misuse(
            `\`${name}\` was called on the device of an earlier test. Call \`mockDevice()\` in each.`,
          );
        catchUp();
        return batch(() => action(given));
      },
    ],
  );
  return Object.fromEntries(methods) as Device;
}
