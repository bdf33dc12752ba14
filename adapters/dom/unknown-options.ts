/** A render option that has no effect would leave a test checking something else than it says. */
import type { RenderOptions } from './config';
import { words } from './html/words';

const KNOWN = Object.keys({
  debugger: 0,
  mockRef: 0,
  renderer: 0,
  settle: 0,
  shallow: 0,
  strict: 0,
  stub: 0,
  wrapper: 0,
} satisfies Record<keyof RenderOptions, 0>);

/** What other tools call an option of Furrow's. */
const OTHER_NAMES = new Map([
  ['createNodeMock', 'mockRef'],
  ['reactStrictMode', 'strict'],
  ['wrappingComponent', 'wrapper'],
]);

const OF_THE_FACE = words(
  'baseElement container hydrate legacyRoot onCaughtError onRecoverableError queries',
);

/** How many letters must be added, dropped or changed to make one word of the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, place) => place);
  for (let step = 0; step < from.length; step += 1) {
    const above = row;
    row = [step + 1];
    for (let place = 0; place < to.length; place += 1) {
      const change = (above[place] as number) + Number(from[step] !== to[place]);
      row.push(Math.min(change, (above[place + 1] as number) + 1, (row[place] as number) + 1));
    }
  }
  return row.at(-1) as number;
}

function nearestTo(name: string): string {
  const far = (known: string): number => distance(name.toLowerCase(), known.toLowerCase());
  return (
    OTHER_NAMES.get(name) ?? KNOWN.reduce((best, each) => (far(each) < far(best) ? each : best))
  );
}

export function warnOfUnknownOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || KNOWN.includes(name)) continue;
    const face = OF_THE_FACE.has(name) ? ' The `render` of `furrow/compat/rtl` takes it.' : '';
    console.warn(
      `\`render\` has no option \`${name}\`, and ignores it. ` +
        `The nearest that it has is \`${nearestTo(name)}\`.${face}`,
    );
  }
}
