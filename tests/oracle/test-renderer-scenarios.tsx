/** Random trees, and random steps that change them, for any renderer to play. */
import fc from 'fast-check';
import * as React from 'react';
import { createElement, forwardRef, Fragment, memo, useEffect, useState } from 'react';

type Props = { id: number; children?: React.ReactNode; ref?: unknown };
type Plan = string | number | null | { kind: string; key: number; id: number; children: Plan[] };

/** The effects and refs that ran, in order. */
const journal: string[] = [];

const switches = new Set<(id: number) => void>();

/** A state that the `flip` step toggles in each component with that `id`. */
function useSwitch(id: number) {
  const [isOn, setOn] = useState(false);
  useEffect(() => {
    const flip = (flipped: number) => flipped === id && setOn((before) => !before);
    switches.add(flip);
    journal.push(`on ${id}`);
    return () => {
      switches.delete(flip);
      journal.push(`off ${id}`);
    };
  }, [id]);
  return isOn;
}

const Theme = React.createContext(0);
const never = new Promise(() => {});
const Plain = ({ children }: Props) => children;
const Forward = forwardRef<unknown, Props>(function Inner({ children }, _ref) {
  return children;
});
const logRef = (node: unknown) => void journal.push(node ? 'ref' : 'no ref');

class Classy extends React.Component<Props> {
  override componentDidUpdate() {
    journal.push(`update ${this.props.id}`);
  }

  override render() {
    return this.props.children;
  }
}

function Hang(): never {
  throw never;
}

export const KINDS: Record<string, React.ElementType> = {
  div: 'div',
  span: 'span',
  Plain,
  Classy,
  Forward,
  Memo: memo(Plain),
  MemoById: memo(Plain, (before, after) => before.id === after.id),
  MemoForward: memo(Forward),
  // oxlint-disable-next-line unicorn/no-thenable -- It loads at once.
  Lazy: React.lazy(() => ({ then: (load: Function) => load({ default: Classy }) }) as never),
  Group: ({ children }: Props) => <Fragment key="group">{children}</Fragment>,
  WithRef: ({ children }: Props) => <p ref={logRef}>{children}</p>,
  Provider: ({ id, children }: Props) => (
    <Theme.Provider value={useSwitch(id) ? id : -id}>{children}</Theme.Provider>
  ),
  Consumer: ({ children }: Props) => (
    <Theme.Consumer>{(value) => <u tabIndex={value}>{children}</u>}</Theme.Consumer>
  ),
  Reverser: ({ id, children }: Props) =>
    useSwitch(id) ? (children as React.ReactNode[]).toReversed() : children,
  Remover: ({ id, children }: Props) => (useSwitch(id) ? null : children),
};

/** react-test-renderer's `toTree` cannot handle these. */
export const HIDING_KINDS: Record<string, React.ElementType> = {
  Suspender: ({ id, children }: Props) => (
    <React.Suspense fallback={id % 2 ? <i>Wait</i> : null}>
      {children}
      {useSwitch(id) && <Hang />}
    </React.Suspense>
  ),
  ...(React.Activity && {
    Hider: ({ id, children }: Props) => (
      <React.Activity mode={useSwitch(id) ? 'hidden' : 'visible'}>{children}</React.Activity>
    ),
  }),
};

const anyId = fc.integer({ min: 1, max: 3 });
const anyText = fc.constantFrom<Plan>('a', ' ', 'é 🌱', '', 0, 7, null);

function plans(kinds: string[], depth: number): fc.Arbitrary<Plan[]> {
  if (depth === 0) return fc.array(anyText, { maxLength: 2 });
  const element = fc.record({
    kind: fc.constantFrom('div', 'span', ...kinds),
    key: fc.nat(5),
    id: anyId,
    children: plans(kinds, depth - 1),
  });
  return fc.array(fc.oneof(anyText, { arbitrary: element, weight: 4 }), { maxLength: 4 });
}

type Edit = (list: Plan[], fresh: Plan[]) => Plan[];

const EDITS: Record<string, Edit> = {
  reverse: (list) => list.toReversed(),
  rotate: (list) => [...list.slice(1), ...list.slice(0, 1)],
  drop: (list) => list.slice(1),
  prepend: (list, fresh) => [...fresh, ...list],
  replace: (_list, fresh) => fresh,
  renumber: (list) =>
    list.map((plan) =>
      plan && typeof plan === 'object' ? { ...plan, id: (plan.id % 3) + 1 } : 'b',
    ),
};

/** Edits the list at `path`. All else stays the same object, so React bails out of it. */
function editAt(list: Plan[], [step, ...rest]: number[], edit: (list: Plan[]) => Plan[]): Plan[] {
  const index = (step ?? NaN) % list.length;
  const plan = list[index];
  if (!plan || typeof plan !== 'object') return edit(list);
  return list.with(index, { ...plan, children: editAt(plan.children, rest, edit) });
}

const built = new WeakMap<object, React.ReactElement>();

function build(list: Plan[]): React.ReactNode[] {
  const keys = new Set<number>();
  return list.map((plan) => {
    if (!plan || typeof plan !== 'object') return plan;
    const { kind, key, id, children } = plan;
    if (keys.has(key)) return null;
    keys.add(key);
    const type = KINDS[kind] ?? HIDING_KINDS[kind]!;
    if (!built.has(plan)) built.set(plan, createElement(type, { key, id }, build(children)));
    return built.get(plan);
  });
}

export function scenarios(kinds: object) {
  const names = Object.keys(kinds);
  const edit = fc.record({
    edit: fc.constantFrom(...Object.keys(EDITS)),
    path: fc.array(fc.nat(3), { maxLength: 3 }),
    fresh: plans(names, 2),
  });
  const steps = fc.array(fc.oneof(edit, fc.record({ flip: anyId })), { minLength: 4 });
  return fc.record({ first: plans(names, 4), steps });
}

export type Scenario =
  ReturnType<typeof scenarios> extends fc.Arbitrary<infer Value> ? Value : never;

export interface Player {
  render(element: React.ReactElement): void;
  unmount(): void;
  /** Everything that a test can see, as plain data. `name` numbers each object that it is given. */
  observe(name: (handle: unknown) => number | null): unknown;
}

/** React marks a context with the last secondary renderer that provided it, and warns the next. */
export function startAfresh() {
  Object.assign(Theme, { _currentRenderer2: null });
  journal.length = 0;
}

/** What the player saw after each step, and which effects ran. */
export function play({ first, steps }: Scenario, player: Player) {
  const names = new Map<unknown, number>();
  const name = (handle: unknown) =>
    handle ? (names.get(handle) ?? names.set(handle, names.size).get(handle)!) : null;
  const seen: unknown[] = [];
  const run = (action: () => void) => {
    React.act(action);
    seen.push(journal.splice(0), player.observe(name));
  };

  startAfresh();
  let list = first;
  const render = () => player.render(<>{build(list)}</>);
  run(render);
  for (const step of steps) {
    if ('flip' in step) {
      run(() => switches.forEach((flip) => flip(step.flip)));
    } else {
      list = editAt(list, step.path, (inner) => EDITS[step.edit]!(inner, step.fresh));
      run(render);
    }
  }
  React.act(() => player.unmount());
  return [...seen, journal.splice(0)];
}
