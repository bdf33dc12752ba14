/** Random trees and updates. Each component keeps its own log, which the record must equal. */
import fc from 'fast-check';
import { recordRenders } from 'furrow';
import {
  Component,
  createContext,
  forwardRef,
  memo,
  useContext,
  useLayoutEffect,
  useState,
} from 'react';

import type { Renderer } from './platform';

interface Plan {
  kind: number;
  /** Whether it passes its count on as a prop, provides it as a context, and reads that context. */
  passes: boolean;
  provides: boolean;
  reads: boolean;
  /** Whether an odd count takes its last child away, and reverses the rest. */
  shuffles: boolean;
  children: Plan[];
}

const plans = (depth: number): fc.Arbitrary<Plan> =>
  fc.record({
    kind: fc.nat(5),
    passes: fc.boolean(),
    provides: fc.boolean(),
    reads: fc.boolean(),
    shuffles: fc.boolean(),
    children:
      depth > 0 ? fc.array(plans(depth - 1), { minLength: 1, maxLength: 3 }) : fc.constant([]),
  });

export function describeRandomRenders({ render, act, Box }: Renderer): void {
  const Shared = createContext(0);
  const bumps = new Map<string, () => void>();
  const used = new WeakSet<object>();
  let log: object[] = [];

  function body({ plan, path, given }: any, count: number, shared: number, own: any) {
    const { seen } = own;
    const changed = {
      props: seen && seen.given !== given ? ['given'] : [],
      state: Boolean(seen) && seen.count !== count,
      context: Boolean(seen) && seen.shared !== shared,
    };
    own.entry = { path, phase: seen ? 'update' : 'mount', changed };
    log.push(own.entry);
    own.seen = { given, count, shared };

    const all = (plan as Plan).children.map((child, index) => {
      const Type = TYPES[child.kind];
      const props = { plan: child, path: `${path}.${index}`, given: plan.passes ? count : 0 };
      return <Type key={index} {...props} />;
    });
    const box = <Box>{plan.shuffles && count % 2 ? all.slice(0, -1).reverse() : all}</Box>;
    return plan.provides ? <Shared.Provider value={count}>{box}</Shared.Provider> : box;
  }

  const Unread = createContext(0);
  function Hooked(props: any) {
    const [count, setCount] = useState(0);
    const [own] = useState<any>({});
    bumps.set(props.path, () => setCount((last) => last + 1));
    // React may call a function, find that nothing has changed, and drop its output and its effects.
    useLayoutEffect(() => void used.add(own.entry));
    return body(props, count, useContext(props.plan.reads ? Shared : Unread), own);
  }
  class Classy extends Component<any, { count: number }> {
    static override contextType = Shared;
    override state = { count: 0 };
    override render() {
      bumps.set(this.props.path, () => this.setState(({ count }) => ({ count: count + 1 })));
      const output = body(this.props, this.state.count, this.context as number, this);
      used.add(log.at(-1)!);
      return output;
    }
  }
  const TYPES: any[] = [
    Hooked,
    Classy,
    memo(Hooked),
    memo(Classy),
    memo(Hooked, (a, b) => a.given === b.given),
    memo(forwardRef((props, _ref) => Hooked(props))),
  ];

  it('agrees with logs that the components keep, in random trees', async () => {
    const steps = fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), {
      minLength: 2,
      maxLength: 5,
    });
    const property = fc.asyncProperty(plans(3), steps, async (plan, picks) => {
      bumps.clear();
      let unmount!: () => void;
      const mount = () => ({ unmount } = render(<Hooked plan={plan} path="0" given={0} />));
      const updates = picks.map((step) => () => {
        const all = [...bumps.values()];
        return act(() => step.forEach((pick) => all[pick % all.length]!()));
      });

      for (const action of [mount, ...updates]) {
        log = [];
        const { commits } = await recordRenders(action);
        const own = commits.flatMap(({ renders }) => renders).filter(({ props }) => props['plan']);
        expect(
          own.map(({ props, phase, changed }) => ({ path: props['path'], phase, changed })),
        ).toEqual(log.filter((entry) => used.has(entry)));
      }
      unmount();
    });
    await fc.assert(property, { seed: 24, numRuns: 20, endOnFailure: true });
  });
}
