/** user-event's two ways to call an action. It ignores options in some places, and so do these. */
import { performSteps } from 'furrow';

import { answerForFailures } from '../../../src/environment/failures';
import { finishStep } from '../../../src/waiting/flush-async';
import { domNodeOf } from '../../dom/page';
import { actions } from '../../dom/user/actions';
import { checkMouse, restOn, unhover } from '../../dom/user/click';
import { attachClipboard, navigatorOf } from '../../dom/user/clipboard-stub';
import { Devices } from '../../dom/user/devices';
import { bodyOf } from '../../dom/user/focused';
import { createSession, pause, type Session } from '../../dom/user/session';
import { getConfig } from '../rtl/config';
import { userEventRules as rules } from './rules';
import type {
  DirectApi,
  DirectOptions,
  Options,
  TabOptions,
  TypeOptions,
  UserEvent,
} from './types';

function createDevices(): Devices {
  return new Devices(() => navigatorOf()?.clipboard);
}

function run<Result>(
  devices: Devices,
  options: Options,
  action: (session: Session) => Promise<Result> | Result,
): Promise<Result> {
  return getConfig().asyncWrapper(() =>
    performSteps(async () => {
      const session = createSession(rules, devices, options);
      const result = await action(session);
      await pause(session);
      // React Testing Library ends each action with a timeout of its own.
      await finishStep(answerForFailures());
      return result;
    }),
  );
}

function keysForTab({ shift }: TabOptions = {}): string {
  if (shift === true) return '{Shift>}{Tab}{/Shift}';
  return shift === false ? '[/ShiftLeft][/ShiftRight]{Tab}' : '{Tab}';
}

/** For the pointer, `null`, as from `queryBy…`, means where it is. */
function pointing(action: typeof actions.click): typeof actions.click {
  return (session, element) =>
    action(session, element ?? domNodeOf(session.devices.mouse.place?.target ?? bodyOf(session)));
}

function createUser(devices: Devices, options: Options): UserEvent {
  const bind =
    <Args extends unknown[], Result>(
      action: (session: Session, ...args: Args) => Promise<Result> | Result,
    ) =>
    (...args: Args): Promise<Result> =>
      run(devices, options, (session) => action(session, ...args));

  function type(element: Element, text: string, own: TypeOptions = {}): Promise<void> {
    const { skipClick = options.skipClick, skipAutoClose = options.skipAutoClose } = own;
    const { initialSelectionStart, initialSelectionEnd } = own;
    const all = {
      ...options,
      skipClick,
      skipAutoClose,
      initialSelectionStart,
      initialSelectionEnd,
    };
    return run(devices, all, (session) => actions.type(session, element, text));
  }

  return {
    click: bind(pointing(actions.click)),
    dblClick: bind(pointing(actions.dblClick)),
    tripleClick: bind(pointing(actions.tripleClick)),
    hover: bind(pointing(actions.hover)),
    unhover: bind((session, element) => {
      checkMouse(session);
      return unhover(session, rules.target(element, 'unhover'));
    }),
    tab: bind((session, own) => actions.keyboard(session, keysForTab(own))),
    keyboard: bind(actions.keyboard),
    copy: bind(actions.copy),
    cut: bind(actions.cut),
    paste: bind(actions.paste),
    pointer: bind(actions.pointer),
    clear: bind(actions.clear),
    deselectOptions: bind(actions.deselectOptions),
    selectOptions: bind(actions.selectOptions),
    type,
    upload: bind(actions.upload),
    setup: (more) => createUser(devices, { ...options, ...more }),
  };
}

function devicesFor({ pointerState, keyboardState }: DirectOptions = {}): Devices {
  return pointerState ?? keyboardState ?? createDevices();
}

function direct(options?: DirectOptions, devices = devicesFor(options)): UserEvent {
  return createUser(devices, { writeToClipboard: false, ...options });
}

/** `type` sends its keys to the document of its element, which may be a frame's. */
function near(element: Element | null, options?: DirectOptions): DirectOptions {
  return { document: element?.ownerDocument, ...options };
}

export const userEvent: DirectApi = {
  clear: (element) => direct().clear(element),
  click: (element, options) => direct(options).click(element),
  copy: (options) => direct(options).copy(),
  cut: (options) => direct(options).cut(),
  dblClick: (element, options) => direct(options).dblClick(element),
  deselectOptions: (list, choices, options) => direct(options).deselectOptions(list, choices),
  hover: (element, options) => direct(options).hover(element),
  async keyboard(text, options) {
    const devices = devicesFor(options);
    await direct(options, devices).keyboard(text);
    return devices;
  },
  paste: (data, options) => direct(options).paste(data),
  async pointer(input, options) {
    const devices = devicesFor(options);
    await direct(options, devices).pointer(input);
    return devices;
  },
  selectOptions: (list, choices, options) => direct(options).selectOptions(list, choices),
  tab: (options) => direct().tab(options),
  tripleClick: (element, options) => direct(options).tripleClick(element),
  type: (element, text, options) => direct(near(element, options)).type(element, text, options),
  async unhover(element, options) {
    const devices = devicesFor(options);
    restOn(devices, rules.target(element, 'unhover'));
    return direct(options, devices).unhover(element);
  },
  upload: (element, files, options) => direct(options).upload(element, files),
  setup(options = {}) {
    const navigator = options.document?.defaultView?.navigator ?? navigatorOf();
    if (navigator) attachClipboard(navigator);
    return createUser(createDevices(), options);
  },
};
