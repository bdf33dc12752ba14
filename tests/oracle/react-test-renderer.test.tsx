import fc from 'fast-check';
import * as furrow from 'furrow/compat/react-test-renderer';
import { act, forwardRef, lazy, memo, type ReactElement } from 'react';

import {
  HIDING_KINDS,
  KINDS,
  play,
  scenarios,
  startAfresh,
  type Player,
} from './test-renderer-scenarios';

type Library = typeof furrow;
type Node = furrow.ReactTestInstance;

const real: Library = require('react-test-renderer');

// The second keeps the deprecation notice away.
Object.assign(globalThis, {
  IS_REACT_ACT_ENVIRONMENT: true,
  IS_REACT_NATIVE_TEST_ENVIRONMENT: true,
});

const createNodeMock = ({ type }: ReactElement) => `mock ${String(type)}`;

// To name a lazy component, the real one loads it, so its message depends on the order of the runs.
const { Lazy: _lazy, ...SEARCHED } = KINDS;

function outcome(read: () => unknown) {
  try {
    return read();
  } catch (error) {
    return (error as Error).message;
  }
}

/** A class instance differs between the two runs, so its class stands for it. */
const plain = (instance: unknown) => (instance as object | null)?.constructor;

function plainTree(tree: unknown): unknown {
  if (Array.isArray(tree)) return tree.map(plainTree);
  if (!tree || typeof tree !== 'object') return tree;
  const { props, instance, rendered } = tree as furrow.ReactTestRendererTree;
  return {
    ...tree,
    props: [Object.keys(props), props['id']],
    instance: plain(instance),
    rendered: plainTree(rendered),
  };
}

function player(library: Library, withTree: boolean): Player {
  let renderer: furrow.ReactTestRenderer | undefined;
  let held: Node[] = [];

  function search(root: Node, name: (handle: unknown) => number | null) {
    // Nodes from before the step are read first: no walk from above has refreshed them.
    const before = new Map(held.map((node) => [node, outcome(() => node.props)]));
    held = root.findAll(() => true).filter((node) => node.type);
    return {
      nodes: held.map((node) => ({
        name: name(node),
        type: node.type,
        id: node.props['id'],
        wasCurrent: !before.has(node) || before.get(node) === node.props,
        instance: plain(node.instance),
        // To tell whether the root's holder is a parent, the real one may count an older commit's children.
        parent: name(node.parent?.type && node.parent),
        children: node.children.map((child) => (typeof child === 'string' ? child : name(child))),
      })),
      byType: Object.values(SEARCHED).map((type) => [
        root.findAllByType(type as string).map(name),
        root.findAllByType(type as string, { deep: false }).map(name),
        outcome(() => name(root.findByType(type as string))),
      ]),
      byProps: [1, 2].map((id) => [
        root.findAllByProps({ id }).map(name),
        outcome(() => name(root.findByProps({ id }))),
        outcome(() => name(root.find((node) => node.type === 'div' && node.props['id'] === id))),
      ]),
    };
  }

  return {
    render(element) {
      if (renderer) renderer.update(element);
      else renderer = library.create(element, { createNodeMock });
    },
    unmount: () => renderer!.unmount(),
    observe(name) {
      const root = outcome(() => renderer!.root);
      return {
        json: renderer!.toJSON(),
        tree: withTree && plainTree(renderer!.toTree()),
        root: typeof root === 'string' ? root : search(root as Node, name),
      };
    },
  };
}

test.each([
  ['with toTree', 1, KINDS],
  ['with hidden content', 2, { ...KINDS, ...HIDING_KINDS }],
])('random trees and updates agree with react-test-renderer, %s', (_name, seed, kinds) => {
  fc.assert(
    fc.property(scenarios(kinds), (scenario) => {
      const [mine, theirs] = [furrow, real].map((library) =>
        play(scenario, player(library, kinds === KINDS)),
      );
      expect(mine).toEqual(theirs);
    }),
    { seed, numRuns: 50 },
  );
});

function both(element: ReactElement, read: (renderer: furrow.ReactTestRenderer) => unknown) {
  return [furrow, real].map((library) => {
    startAfresh();
    let renderer!: furrow.ReactTestRenderer;
    act(() => void (renderer = library.create(element, { createNodeMock })));
    const result = outcome(() => read(renderer));
    act(() => renderer.unmount());
    return result;
  });
}

const named = <Type extends object>(type: Type) => Object.assign(type, { displayName: 'Shown' });

test.each<[string, unknown]>([
  ['an anonymous function', () => null],
  ['a function with a display name', named(() => null)],
  ['an anonymous memo', memo(() => null)],
  ['a memo with a display name', named(memo(KINDS['Plain'] as never))],
  ['an anonymous forwardRef', forwardRef(() => null)],
  ['a forwardRef with a display name', named(forwardRef(() => null))],
  ['a lazy component that has not loaded', lazy(() => new Promise<never>(() => {}))],
  ['undefined', undefined],
])('a miss of findByType names %s in the same way', (_name, type) => {
  const [mine, theirs] = both(<p />, ({ root }) => root.findByType(type as string));
  expect(theirs).toMatch(/^No instances found/);
  expect(mine).toBe(theirs);
});

test.each(Object.entries(KINDS))('getInstance agrees for %s', (_name, Kind) => {
  const [mine, theirs] = both(<Kind id={1} />, (renderer) => plain(renderer.getInstance()));
  expect(mine).toBe(theirs);
});

test('every member agrees after unmount', () => {
  const [mine, theirs] = both(<p />, (renderer) => {
    act(() => renderer.unmount());
    act(() => renderer.update(<b />));
    act(() => renderer.unmount());
    return [
      renderer.toJSON(),
      renderer.toTree(),
      renderer.getInstance(),
      outcome(() => renderer.root),
    ];
  });
  expect(mine).toEqual(theirs);
});
