/** The list of renders in a failure's message. */
import { bullets } from '../debug/layout';
import { printValue } from '../debug/value-printer';
import { clip } from '../environment/clip';
import { typeName } from '../tree/component-type';
import { isEqual } from '../tree/equality';
import type { Cause, Change } from './cause';
import type { Entry } from './record';

const VALUE_LENGTH = 40;

/** Why a value has changed for nothing, if it has. */
function needless({ before, after }: Change): string | undefined {
  if (typeof before === 'function' && typeof after === 'function') return 'a new function';
  return isEqual(before, after) ? 'new but equal' : undefined;
}

function describeChange(kind: string, change: Change): string {
  const { name, before, after } = change;
  const reason = needless(change);
  if (reason) return `${kind} \`${name}\` is ${reason}`;
  const isSimple = Object(before) !== before && Object(after) !== after;
  const [from, to] = [before, after].map(
    (value) => isSimple && clip(printValue(value), VALUE_LENGTH),
  );
  return `${kind} \`${name}\` changed${isSimple ? ` from ${from} to ${to}` : ''}`;
}

function describeCause({ phase, props, contexts, state }: Cause): string {
  if (phase === 'mount') return 'mounted';
  const causes = [
    ...props.map((change) => describeChange('prop', change)),
    ...(state ? ['its state changed'] : []),
    ...contexts.map((change) => describeChange('context', change)),
  ];
  return causes.join('; ') || 'wasted, as only its parent rendered';
}

function describeEntry({ node, types, cause, commit }: Entry): string {
  const key = node.key === null ? '' : ` key=${JSON.stringify(node.key)}`;
  return `<${typeName(types[0])}${key}> in commit ${commit}: ${describeCause(cause)}`;
}

function isMemoized({ node }: Entry): boolean {
  const { prototype } = node.type as { prototype?: { isPureReactComponent?: boolean } };
  return node.nodeType === 'memo' || prototype?.isPureReactComponent === true;
}

/** The props that alone made a memoised component render, although nothing had really changed. */
function defeatersOf(entry: Entry): string[] {
  const { props, contexts, state } = entry.cause;
  if (!isMemoized(entry) || state || contexts.length > 0 || !props.every(needless)) return [];
  return props.map(({ name }) => `\`${name}\``);
}

/** The paragraphs that list these renders, and say how to spare them. */
export function explainRenders(entries: readonly Entry[]): (string | undefined)[] {
  const defeaters = [...new Set(entries.flatMap(defeatersOf))];
  const isCurable = entries.some((entry) => entry.render.wasted && !isMemoized(entry));
  return [
    bullets(entries, describeEntry),
    defeaters.length > 0
      ? `What defeated \`memo\`: ${defeaters.join(', ')}. Keep such a prop the same between ` +
        'renders: with `useMemo` or `useCallback`, or by making it outside the component.'
      : undefined,
    isCurable ? 'Wrap a component in `memo` to skip it while its props stay the same.' : undefined,
  ];
}

/** For a subject that has no renders: which components have. */
export function listRendered(entries: readonly Entry[]): string {
  const counts = new Map<unknown, number>();
  for (const { types } of entries) counts.set(types[0], (counts.get(types[0]) ?? 0) + 1);
  if (counts.size === 0) return 'No component rendered during the action.';
  return `These rendered:\n${bullets([...counts], ([type, count]) => `<${typeName(type)}> ${times(count)}`)}`;
}

export function times(count: number): string {
  return count === 1 ? '1 time' : `${count} times`;
}
