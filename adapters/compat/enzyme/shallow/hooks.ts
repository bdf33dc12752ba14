/** Hooks under `shallow`: state works, no effect runs, and a context has its default value. */
import { defaultValueOf, withDispatcher } from '../private-fields';

type Reducer = (state: unknown, action: unknown) => unknown;
type Deps = readonly unknown[] | null | undefined;

interface Promised {
  status?: string;
  value?: unknown;
  reason?: unknown;
}

const MAX_RENDERS = 25;

const nothing = (): void => {};
const call = (value: unknown, ...args: unknown[]): unknown =>
  typeof value === 'function' ? value(...args) : value;
const replaceState: Reducer = (state, action) => call(action, state);

function areSame(before: Deps, after: Deps): boolean {
  return !!before && !!after && before.every((each, index) => Object.is(each, after[index]));
}

function use(usable: Promised): unknown {
  if (!('then' in usable)) return defaultValueOf(usable);
  if (usable.status === 'fulfilled') return usable.value;
  if (usable.status === 'rejected') throw usable.reason;
  throw new Error("Enzyme's `shallow` cannot wait for the promise given to `use`. Use `mount`.");
}

/** The hooks of one function component. */
export class Hooks {
  readonly #slots: unknown[] = [];
  #next = 0;
  #isRendering = false;
  #isStale = false;

  constructor(private readonly onUpdate: () => void) {}

  /** Renders again for as long as the component sets its state while it renders. */
  run(render: () => unknown): unknown {
    for (let count = 0; count < MAX_RENDERS; count += 1) {
      this.#next = 0;
      this.#isStale = false;
      this.#isRendering = true;
      const output = withDispatcher(this.#dispatcher, render);
      this.#isRendering = false;
      if (!this.#isStale) return output;
    }
    throw new Error(
      'Too many re-renders. React limits the number of renders to prevent an infinite loop.',
    );
  }

  #slot<Slot>(create: () => Slot): Slot {
    const index = this.#next++;
    if (index === this.#slots.length) this.#slots.push(create());
    return this.#slots[index] as Slot;
  }

  #state(reducer: Reducer, initial: () => unknown): [unknown, (action: unknown) => void] {
    const slot = this.#slot(() => {
      const actions: unknown[] = [];
      const dispatch = (action: unknown): void => {
        actions.push(action);
        if (this.#isRendering) this.#isStale = true;
        else this.onUpdate();
      };
      return { state: initial(), actions, dispatch };
    });
    for (const action of slot.actions.splice(0)) slot.state = reducer(slot.state, action);
    return [slot.state, slot.dispatch];
  }

  readonly #dispatcher = {
    useState: (initial: unknown) => this.#state(replaceState, () => call(initial)),
    useReducer: (reducer: Reducer, initial: unknown, init?: (initial: unknown) => unknown) =>
      this.#state(reducer, () => (init ? init(initial) : initial)),
    useRef: (current: unknown) => this.#slot(() => ({ current })),
    useMemo: (compute: () => unknown, deps: Deps) => {
      const slot = this.#slot<{ value?: unknown; deps?: Deps }>(() => ({}));
      if (!areSame(slot.deps, deps)) Object.assign(slot, { value: compute(), deps });
      return slot.value;
    },
    useActionState: (action: Reducer, initial: unknown) => {
      const [state, setState] = this.#state(
        (_state, next) => next,
        () => initial,
      );
      const dispatch = (payload: unknown): void => {
        const next = action(state, payload);
        if (typeof (next as PromiseLike<unknown> | null)?.then !== 'function') setState(next);
        else void (next as PromiseLike<unknown>).then(setState);
      };
      return [state, dispatch, false];
    },
    useId: () => this.#slot(() => `:r${this.#next}:`),
    /** React Compiler's cache, always empty, so that mocked hooks and props are read afresh. */
    useMemoCache: (size: number) =>
      Array.from({ length: size }, () => Symbol.for('react.memo_cache_sentinel')),
    use,
    useContext: defaultValueOf,
    readContext: defaultValueOf,
    useCallback: (callback: unknown) => callback,
    useEffectEvent: (callback: unknown) => callback,
    useDeferredValue: (value: unknown) => value,
    useOptimistic: (value: unknown) => [value, nothing],
    useTransition: () => [false, call],
    useSyncExternalStore: (_subscribe: unknown, getSnapshot: () => unknown) => getSnapshot(),
    useHostTransitionStatus: () => ({ pending: false, data: null, method: null, action: null }),
    useEffect: nothing,
    useLayoutEffect: nothing,
    useInsertionEffect: nothing,
    useImperativeHandle: nothing,
    useDebugValue: nothing,
  };
}
