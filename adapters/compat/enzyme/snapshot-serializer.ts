/** Keeps the text of snapshots that were stored on React 17. */
import { kindOf } from './element-types';
import { classicProps, isElement } from './elements';
import type { AnyElement } from './nodes';
import { IS_REACT_18 } from './private-fields';

interface Config {
  plugins: { name?: string }[];
}

type Print = (value: unknown, config: Config, ...place: unknown[]) => string;

/** After the value and the configuration, a runner passes the place in the output, and its printer. */
type Rest = [margin: string, depth: number, seen: unknown[], print: Print];

const CLASSIC_MARKS: Record<string, symbol> = {
  ContextProvider: Symbol.for('react.provider'),
  ContextConsumer: Symbol.for('react.context'),
};

function classicElement({ type, props, key }: AnyElement): object {
  const mark = CLASSIC_MARKS[kindOf(type) ?? ''];
  return {
    $$typeof: Symbol.for('react.element'),
    type: mark ? { $$typeof: mark } : type,
    props: classicProps(type, props),
    key,
  };
}

/** Jest 29 does not know React 19's elements. Later runners print `ref`, and no defaults of a class. */
const elementsInProps = {
  test: (value: unknown): boolean => !IS_REACT_18 && isElement(value),
  serialize: (element: AnyElement, config: Config, ...[margin, depth, seen, print]: Rest): string =>
    print(classicElement(element), config, margin, depth, seen),
};

/** In a tree from `enzyme-to-json`, Furrow's own serializer must not print a portal's container. */
const enzymeTrees = {
  name: 'furrow',
  test: (value: { $$typeof?: unknown } | null): boolean =>
    value?.$$typeof === Symbol.for('react.test.json') && 'node' in value,
  serialize(tree: unknown, config: Config, ...[margin, depth, seen, print]: Rest): string {
    const plugins = config.plugins.filter(({ name }) => name !== 'furrow');
    return print(tree, { ...config, plugins }, margin, depth, seen);
  },
};

let isAdded = false;

/** Called at each render, since a set-up file may run before the runner has made `expect`. */
export function addSnapshotSerializer(): void {
  if (isAdded) return;
  const globals = globalThis as unknown as Record<
    string | symbol,
    { addSnapshotSerializer?(plugin: object): void } | undefined
  >;
  // The second is where Vitest keeps it when it has no globals.
  const expect = [globals.expect, globals[Symbol.for('expect-global')]].find(
    (each) => each?.addSnapshotSerializer,
  );
  for (const plugin of [elementsInProps, enzymeTrees]) expect?.addSnapshotSerializer?.(plugin);
  isAdded = expect !== undefined;
}
