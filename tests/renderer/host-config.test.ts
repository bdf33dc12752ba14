/** No entry point gives the host config away, so this file alone imports the source. */
import { readFileSync } from 'node:fs';

import { hostConfig } from '../../src/renderer/host-config';
import { schedulerModule } from '../../src/renderer/scheduler';
import { react18 } from '../../src/renderer/versions/react-18';
import { react19 } from '../../src/renderer/versions/react-19';
import { REACT_LINES } from '../../src/hosts/react-line';

/** The members that a reconciler calls only for a host which turns the feature on. */
const FEATURES: Record<string, RegExp> = {
  supportsHydration: /hydrat|SuspenseInstance|SuspenseBoundary|FormStateMarker/i,
  supportsPersistence: /^clone(Hidden\w*)?Instance$|ContainerChild/,
  supportsResources: /Hoistable|Resource/,
  supportsSingletons: /Singleton/,
  supportsTestSelectors:
    /^(findFiberRoot|getBoundingRect|getTextContent|isHiddenSubtree|matchAccessibilityRole|setFocusIfFocusable|setupIntersectionObserver)$/,
};

/** Values that may be absent: flags, and what only `injectIntoDevTools` reads. */
const OPTIONAL = [
  ...Object.keys(FEATURES),
  'warnsIfNotActing',
  'rendererVersion',
  'rendererPackageName',
  'extraDevToolsConfig',
];

function sourceOf(line: string) {
  return readFileSync(
    `node_modules/reconciler-${line}/cjs/react-reconciler.development.js`,
    'utf8',
  );
}

/** The members that the source puts in a variable, and then uses. */
function membersUsedBy(source: string) {
  const reads = source.matchAll(/([\w$]+) =\s+\$\$\$(?:hostConfig|config)\.(\w+)/g);
  const uses = new Map<string, number>();
  for (const [word] of source.matchAll(/(?<![\w$.])[\w$]+/g))
    uses.set(word, (uses.get(word) ?? 0) + 1);
  return [...reads].filter(([, variable]) => uses.get(variable!)! > 1).map(([, , name]) => name!);
}

describe.each(REACT_LINES)('the reconciler for React %s', (line) => {
  const source = sourceOf(line);
  const config = (line === '18.3' ? react18 : react19).adaptHostConfig(hostConfig);

  test('finds each member that it uses in the host config', () => {
    const needed = membersUsedBy(source).filter(
      (name) =>
        !OPTIONAL.includes(name) && !Object.values(FEATURES).some((names) => names.test(name)),
    );
    expect(needed).toEqual(
      expect.arrayContaining(['createInstance', 'commitUpdate', 'hideInstance']),
    );
    expect(needed.filter((name) => Reflect.get(config, name) === undefined)).toEqual([]);
    expect(Object.keys(FEATURES).filter((flag) => flag in config)).toEqual([]);
  });

  test('finds each member that it uses in the scheduler', () => {
    const used = new Set(source.match(/(?<=\bScheduler\.)unstable_\w+/g));
    // Only the mock scheduler of React's own tests has these, and the reconciler checks for them.
    for (const name of ['unstable_yieldValue', 'unstable_setDisableYieldValue']) used.delete(name);
    expect([...used].toSorted()).toEqual(Object.keys(schedulerModule).toSorted());
  });
});

test('the host config has no member that no reconciler uses', () => {
  const used = new Set(REACT_LINES.flatMap((line) => membersUsedBy(sourceOf(line))));
  expect(Object.keys(hostConfig).filter((name) => !used.has(name))).toEqual([]);
});
