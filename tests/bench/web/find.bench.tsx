import { act, type ReactElement } from 'react';

import { measure } from '../measure';
import { Page, range, Row } from './page';

type Tree = { update(element: ReactElement): unknown; find(): unknown[] };

const TREES: Record<string, (element: ReactElement) => Tree> = {
  furrow(element) {
    const { root, rerender } = require('furrow/dom').render(element);
    return { update: rerender, find: () => root.find(Row) };
  },
  'react-test-renderer'(element) {
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
    let renderer: any;
    act(() => void (renderer = require('react-test-renderer').create(element)));
    return {
      update: (next) => act(() => renderer.update(next)),
      // It knows a `memo` only by the function inside.
      find: () => renderer.root.findAllByType(Row.type),
    };
  },
};

const ids = range(1000);
let tree: Tree | undefined;
let version = 0;

measure('find', {
  before() {
    tree ??= TREES[process.env['BENCH_SIDE']!]!(<Page ids={ids} />);
    tree.update(<Page ids={ids} version={++version} />);
  },
  run: () => tree!.find(),
  answer: (rows) => rows.map((row: any) => row.props.id).join(),
});
