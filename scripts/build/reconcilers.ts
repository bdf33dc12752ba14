/** Emits each line's reconciler as a function of `require`, so that Furrow can hand it its imports. */
import { readFile } from 'node:fs/promises';

import { transform } from 'esbuild';

import { REACT_LINES, type ReactLine } from '../../src/hosts/react-line';
import { COMPACT, PROLOGUE, writeCommonJs } from './output';

const DEFINE = {
  'process.env.NODE_ENV': '"development"',
  // Furrow flushes all work itself, so an update outside `act` is nothing to warn about.
  IS_REACT_ACT_ENVIRONMENT: 'false',
  // These feed the performance tracks and async stacks of a browser's developer tools.
  'console.timeStamp': 'undefined',
  'console.createTask': 'undefined',
  // Given a window, React 18 rethrows errors through DOM events, and jsdom logs each.
  window: 'undefined',
};

type Edit = [before: string, after: string];

/** React holds the last root whose effects set state, for ever. This adds a way to let it go. */
const RELEASE_ROOT: Edit = [
  'exports.createContainer = ',
  `exports.releaseRoot = function (root) {
    if (rootWithPassiveNestedUpdates === root) rootWithPassiveNestedUpdates = null;
  };
  exports.createContainer = `,
];

/** From 19.2, React times every component, for its performance tracks. `Profiler` works without. */
const UNTIMED_ROOT: Edit = [
  'createFiber(3, null, null, tag | 2)',
  'createFiber(3, null, null, tag)',
];

/** Shows Furrow each fiber before React works on it: see `src/renderer/before-work.ts`. */
function beforeWork(line: ReactLine): Edit {
  const start = 'function beginWork(current, workInProgress, renderLanes) {';
  const config = line === '18.3' ? '$$$hostConfig' : '$$$config';
  return [start, `${start} ${config}.beforeWork(workInProgress);`];
}

/**
 * A renderer marks each context that it provides, and warns of another's mark. `renderToString` uses
 * the same slot as Furrow and never clears it, though the two only take turns. Furrow's goes elsewhere.
 */
const NO_RENDERER_MARK: Edit = ['context._currentRenderer2', 'rendererSigil.mark'];

/** Whether an element is hoisted depends on its root and its ancestors, which its parent's fiber shows. */
const HOISTING_BY_PARENT: Edit = [
  'isHostHoistableType(type, pendingProps, fiberTag)',
  'isHostHoistableType(type, pendingProps, workInProgress)',
];

const EDITS: Partial<Record<ReactLine, Edit[]>> = {
  // React 18 has no error callbacks. These edits route its errors to the host config instead.
  '18.3': [
    ['logError = showErrorDialog(', 'logError = $$$hostConfig.showErrorDialog('],
    ['    onUncaughtError(error);\n', ''],
  ],
  '19.2': [UNTIMED_ROOT],
  '19.3': [UNTIMED_ROOT],
};

/** Returns the files that were read. */
export function buildReconcilers(): Promise<string[]> {
  return Promise.all(REACT_LINES.map((line) => buildReconciler(line)));
}

async function buildReconciler(line: ReactLine): Promise<string> {
  const path = `node_modules/reconciler-${line}/cjs/react-reconciler.development.js`;
  let source = await readFile(path, 'utf8');
  for (const [before, after] of [RELEASE_ROOT, beforeWork(line), ...(EDITS[line] ?? [])]) {
    const parts = source.split(before);
    if (parts.length !== 2) throw new Error(`${path} must hold \`${before}\` exactly once.`);
    source = parts.join(after);
  }

  if (line !== '18.3' && !source.includes(HOISTING_BY_PARENT[0])) {
    throw new Error(`${path} must hold \`${HOISTING_BY_PARENT[0]}\`.`);
  }
  source = source.replaceAll(...NO_RENDERER_MARK).replaceAll(...HOISTING_BY_PARENT);

  const linked = `module.exports = function (require) {
    var module = { exports: {} };
    ${source}
    return module.exports;
  };`;
  const { code } = await transform(PROLOGUE + linked, {
    ...COMPACT,
    define: DEFINE,
    legalComments: 'none',
  });
  const notice = source.slice(0, source.indexOf('*/') + 2);
  await writeCommonJs(`reconciler-${line}`, `${notice}\n${code}`);
  return path;
}
