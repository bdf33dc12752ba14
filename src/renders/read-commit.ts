/** Turns the commit that is under way into entries of a record. */
import { Element } from '../harness/element';
import { elementOf } from '../harness/element-of';
import { Tag, walkCommitted, type Fiber, type FiberRoot } from '../renderer/fiber';
import { followRoot } from '../renderer/foreign-guest';
import { HostNode, type Props } from '../renderer/host-node';
import { originalOf } from '../renderer/substitute';
import { loaded } from '../substitutes/layers';
import { isPartOfPrimitive } from '../substitutes/shallow';
import { adapterOf } from '../tree/adapter-of';
import { typeName } from '../tree/component-type';
import { TestNode } from '../tree/test-node';
import { causeOf, type Cause } from './cause';
import type { Entry, Render } from './record';

export function readCommit(root: FiberRoot, commit: number): Entry[] {
  const top = TestNode.of(followRoot(root) ?? new HostNode('', {}, {}));
  const isListed = adapterOf(top)?.isPrimitive;
  const entries: Entry[] = [];
  walkCommitted(root, (fiber) => {
    const cause = causeOf(fiber);
    if (!cause) return;
    const outer = outerFiber(fiber);
    const node = top.nodeFor(outer);
    const render = renderOf(node, fiber.memoizedProps as Props, cause);
    const isPrimitive = isListed ? isPartOfPrimitive(outer, isListed) : isMockOfHost(fiber);
    entries.push({ render, node, types: typesOf(outer), cause, isPrimitive, commit });
  });
  return entries;
}

/** The fiber of the element as it was written: that of the `memo` around it, if there is one. */
function outerFiber(fiber: Fiber): Fiber {
  return fiber.return?.tag === Tag.Memo ? outerFiber(fiber.return) : fiber;
}

/** React Native's mocks render a host element of their own name. That tells them with no adapter. */
function isMockOfHost({ type, child }: Fiber): boolean {
  const tag = child?.tag === Tag.Host ? (child.type as string) : '';
  return /^[A-Z]/.test(tag) && tag.replace(/^RCT/, '') === typeName(type);
}

function typesOf(fiber: Fiber): unknown[] {
  const written = fiber.elementType;
  // A stubbed `lazy` must not load.
  return [written, originalOf(fiber)?.type ?? loaded(written)];
}

function renderOf(node: TestNode, props: Props, cause: Cause): Render {
  const { phase, state, contexts } = cause;
  const changed = {
    props: cause.props.map(({ name }) => name),
    state,
    context: contexts.length > 0,
  };
  return {
    element: (adapterOf(node) ? elementOf(node) : plainElementOf(node)) as Render['element'],
    phase,
    props,
    changed,
    wasted: phase === 'update' && changed.props.length === 0 && !state && !changed.context,
  };
}

const plainElements = new WeakMap<TestNode, Element>();

/** For a root that no adapter has rendered. */
function plainElementOf(node: TestNode): Element {
  if (!plainElements.has(node)) plainElements.set(node, new Element(() => node));
  return plainElements.get(node) as Element;
}
