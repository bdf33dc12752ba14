/** Runs a class up to its `render`. Enzyme itself calls the methods that follow a commit. */
import type { Props } from '../nodes';
import { shallowEqual } from './shallow-equal';

type State = object | null;
type Compare = (before: Props, after: Props) => boolean;

export interface Instance {
  props: Props;
  state: State;
  context: Props;
  updater: object;
  isPureReactComponent?: boolean;
  render(): unknown;
  shouldComponentUpdate?(props: Props, state: State, context: Props): unknown;
  getSnapshotBeforeUpdate?: unknown;
  componentWillUnmount?(): void;
}

export interface Class {
  new (props: Props, context: Props, updater: object): Instance;
  getDerivedStateFromProps?: (props: Props, state: State) => State | undefined;
}

export class ClassRunner {
  instance: Instance | null = null;
  #output: unknown = null;
  #nextState: State = null;
  #isForced = false;
  readonly #callbacks: (() => void)[] = [];

  constructor(
    private readonly type: Class,
    private readonly onUpdate: () => void,
    /** The test of a `memo` around the class. */
    private readonly areEqual?: Compare,
  ) {}

  render(props: Props, context: Props): unknown {
    const shouldRender = this.instance
      ? this.#update(this.instance, props, context)
      : this.#mount(props, context);
    if (shouldRender) this.#output = this.instance?.render();
    return this.#output;
  }

  runCallbacks(): void {
    for (const callback of this.#callbacks.splice(0)) callback.call(this.instance);
  }

  #mount(props: Props, context: Props): true {
    const updater = this.#updater;
    const instance = (this.instance = new this.type(props, context, updater));
    Object.assign(instance, {
      props,
      context,
      updater,
      state: this.#derive(props, instance.state ?? null),
    });
    if (this.areEqual) holdBackEqualProps(instance, this.areEqual);
    const queued = this.#nextState;
    this.#callLegacy(instance, 'componentWillMount');
    if (this.#nextState !== queued) instance.state = this.#nextState;
    return true;
  }

  #update(instance: Instance, props: Props, context: Props): boolean {
    const before = instance.state ?? {};
    if (instance.props !== props)
      this.#callLegacy(instance, 'componentWillReceiveProps', props, context);

    const state = this.#derive(props, this.#nextState ?? before);
    const shouldRender = this.#isForced || wantsUpdate(instance, props, before, state, context);
    this.#isForced = false;
    if (shouldRender) this.#callLegacy(instance, 'componentWillUpdate', props, state, context);
    Object.assign(instance, { props, state, context });
    this.#nextState = null;
    return shouldRender;
  }

  #derive(props: Props, state: State): State {
    const derived = this.type.getDerivedStateFromProps?.call(null, props, state);
    return derived ? { ...state, ...derived } : state;
  }

  /** React skips these in a class that has either of the methods that replaced them. */
  #callLegacy(instance: Instance, name: string, ...args: unknown[]): void {
    if (this.type.getDerivedStateFromProps || instance.getSnapshotBeforeUpdate) return;
    for (const key of [name, `UNSAFE_${name}`]) {
      const method: unknown = Reflect.get(instance, key);
      if (typeof method === 'function') method.apply(instance, args);
    }
  }

  readonly #updater = {
    isMounted: () => true,
    enqueueSetState: (instance: Instance, change: unknown, callback?: () => void) => {
      if (typeof callback === 'function') this.#callbacks.push(callback);
      const state = this.#nextState ?? instance.state;
      const partial: unknown =
        typeof change === 'function' ? change.call(instance, state, instance.props) : change;
      if (partial === null || partial === undefined) return;
      this.#nextState = { ...state, ...partial };
      this.onUpdate();
    },
    enqueueReplaceState: (_instance: Instance, state: State, callback?: () => void) => {
      if (typeof callback === 'function') this.#callbacks.push(callback);
      this.#nextState = state;
      this.onUpdate();
    },
    enqueueForceUpdate: (_instance: Instance, callback?: () => void) => {
      if (typeof callback === 'function') this.#callbacks.push(callback);
      this.#isForced = true;
      this.onUpdate();
    },
  };
}

function wantsUpdate(
  instance: Instance,
  props: Props,
  before: State,
  state: State,
  context: Props,
): boolean {
  if (instance.shouldComponentUpdate)
    return !!instance.shouldComponentUpdate(props, state, context);
  return !(
    instance.isPureReactComponent &&
    shallowEqual(instance.props, props) &&
    shallowEqual(before, state)
  );
}

/** Enzyme asks `shouldComponentUpdate` whether there was an update, so a `memo` must answer there. */
function holdBackEqualProps(instance: Instance, areEqual: Compare): void {
  const own = instance.shouldComponentUpdate?.bind(instance);
  instance.shouldComponentUpdate = (props, state, context) =>
    !(areEqual(instance.props, props) && shallowEqual(instance.state ?? {}, state)) &&
    (own?.(props, state, context) ?? true);
}
