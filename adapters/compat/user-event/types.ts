import type { Devices } from '../../dom/user/devices';
import type { TypeOptions as AllTypeOptions, UserEventOptions } from '../../dom/user/options';
import type { PointerInput } from '../../dom/user/pointer-script';

export interface Options extends UserEventOptions {
  /** Has no effect, as in user-event. */
  autoModify?: boolean | undefined;
}

export interface DirectOptions extends Options {
  /** What an earlier call of `keyboard` gave, to go on from there. */
  keyboardState?: Devices | undefined;
  /** What an earlier call of `pointer` gave, to go on from there. */
  pointerState?: Devices | undefined;
}

export type TypeOptions = Pick<
  AllTypeOptions,
  'initialSelectionEnd' | 'initialSelectionStart' | 'skipAutoClose' | 'skipClick'
>;

export interface TabOptions {
  shift?: boolean | undefined;
}

type Choices = HTMLElement | HTMLElement[] | string[] | string;

/** `Rest` is what may follow an action's own arguments. */
interface Actions<Rest extends unknown[]> {
  click(element: Element, ...rest: Rest): Promise<void>;
  dblClick(element: Element, ...rest: Rest): Promise<void>;
  tripleClick(element: Element, ...rest: Rest): Promise<void>;
  hover(element: Element, ...rest: Rest): Promise<void>;
  unhover(element: Element, ...rest: Rest): Promise<void>;
  clear(element: Element): Promise<void>;
  copy(...rest: Rest): Promise<DataTransfer | undefined>;
  cut(...rest: Rest): Promise<DataTransfer | undefined>;
  paste(data?: DataTransfer | string, ...rest: Rest): Promise<void>;
  selectOptions(list: Element, choices: Choices, ...rest: Rest): Promise<void>;
  deselectOptions(list: Element, choices: Choices, ...rest: Rest): Promise<void>;
  upload(element: HTMLElement, files: File | File[], ...rest: Rest): Promise<void>;
}

/** A user whose pointer and held keys last from one action to the next. */
export interface UserEvent extends Actions<[]> {
  keyboard(text: string): Promise<void>;
  pointer(input: PointerInput): Promise<void>;
  tab(options?: TabOptions): Promise<void>;
  type(element: Element, text: string, options?: TypeOptions): Promise<void>;
  /** The same user, with other options. */
  setup(options: Options): UserEvent;
}

/** Each of these actions is by a new user. */
export interface DirectApi extends Actions<[options?: DirectOptions]> {
  keyboard(text: string, options?: DirectOptions): Promise<Devices>;
  pointer(input: PointerInput, options?: DirectOptions): Promise<Devices>;
  tab(options?: DirectOptions & TabOptions): Promise<void>;
  type(element: Element, text: string, options?: DirectOptions & TypeOptions): Promise<void>;
  /** Starts a user, and gives `navigator` a clipboard. */
  setup(options?: Options): UserEvent;
}
