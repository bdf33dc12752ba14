/**
 * Fibers come in pairs, and below a memoised parent React leaves old `return` pointers. After any
 * series of edits, handles held from before must read what a fresh render of the same model shows.
 */
import fc from 'fast-check';
import { act, render, type Element } from 'furrow/dom';
import { Fragment, memo, useSyncExternalStore } from 'react';

interface Model {
  id: number;
  state: { label: number; children: Model[] };
  listeners: Set<() => void>;
}

function Item({ model }: { model: Model }) {
  const { label, children } = useSyncExternalStore(
    (listener) => {
      model.listeners.add(listener);
      return () => model.listeners.delete(listener);
    },
    () => model.state,
  );
  const items = children.map((child) => {
    const Kind = KINDS[child.id % KINDS.length];
    return <Kind key={child.id} model={child} />;
  });
  if (model.id % 4 === 3)
    return (
      <Fragment>
        {items}
        <Label id={model.id} label={label} />
      </Fragment>
    );
  return (
    <div id={String(model.id)} tabIndex={label}>
      <Label id={model.id} label={label} />
      {items}
    </div>
  );
}
const Label = memo(({ label }: { id: number; label: number }) =>
  label % 3 === 0 ? null : <b>{label}</b>,
);
const KINDS = [memo(Item), Item, memo(Item, (a, b) => a.model === b.model)];

const flatten = (model: Model): Model[] => [model, ...model.state.children.flatMap(flatten)];

const edit = fc.record({
  kind: fc.constantFrom(
    'insert',
    'insert',
    'insert',
    'remove',
    'move',
    'reverse',
    'relabel',
    'relabel',
  ),
  target: fc.nat(),
  from: fc.nat(),
  to: fc.nat(),
});

function apply(
  root: Model,
  { kind, target, from, to }: { kind: string; target: number; from: number; to: number },
  id: number,
) {
  const models = flatten(root);
  const model = models[target % models.length];
  const children = [...model.state.children];
  const take = () => children.splice(from % (children.length || 1), 1);
  const put = (...added: Model[]) => children.splice(to % (children.length + 1), 0, ...added);

  if (kind === 'insert') put({ id, state: { label: id, children: [] }, listeners: new Set() });
  if (kind === 'remove') take();
  if (kind === 'move') put(...take());
  if (kind === 'reverse') children.reverse();
  model.state = { label: model.state.label + Number(kind === 'relabel'), children };
  for (const listener of model.listeners) listener();
}

function identity({ type, props }: Element<unknown, Record<string, any>>): string {
  return `${type === 'div' ? 'div' : type === Label ? 'label' : 'item'} ${props.id ?? props.model.id}`;
}

function reading(element: Element<unknown, any>) {
  const { children: _, model, ...props } = element.props;
  return {
    props: { ...props, model: model?.id },
    parent: element.parent && identity(element.parent),
    text: element.debug({ log: false, excludeProps: /model/ }),
  };
}

const handlesOf = (root: Element<unknown, any>) => root.query(({ type }) => type !== 'b');

it('keeps held handles and toJSON equal to a fresh render', () => {
  const steps = fc.array(fc.tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.nat()), {
    minLength: 8,
    maxLength: 20,
  });
  let compared = 0;
  let unmounted = 0;

  const property = fc.property(steps, (batches) => {
    const model: Model = { id: 0, state: { label: 1, children: [] }, listeners: new Set() };
    const live = render(<Item model={model} />);
    const held = new Map<string, Element<unknown, any>>();
    let id = 0;

    for (const [edits, sample] of batches) {
      void act(() => edits.forEach((each) => apply(model, each, ++id)));
      const fresh = render(<Item model={model} />);
      const expected = new Map(handlesOf(fresh.root).map((each) => [identity(each), each]));

      // Deepest first, and only some: a walk from the top would refresh the handles on its way.
      for (const [name, handle] of [...held]
        .reverse()
        .filter((_, index) => (index + sample) % 3 !== 0)) {
        const twin = expected.get(name);
        if (twin) expect(reading(handle)).toEqual(reading(twin));
        else expect(handle).not.toBeInTheDocument();
        if (twin) compared += 1;
        else unmounted += 1;
      }
      expect(live.toJSON()).toEqual(fresh.toJSON());
      fresh.unmount();

      if (sample % 2 === 1) continue;
      for (const handle of handlesOf(live.root)) {
        expect(handle).toBe(held.get(identity(handle)) ?? handle);
        held.set(identity(handle), handle);
      }
    }
    live.unmount();
  });

  fc.assert(property, { seed: 20261221, numRuns: 40 });
  expect(compared).toBeGreaterThan(1000);
  expect(unmounted).toBeGreaterThan(100);
});
