/** The part of a matcher's message that sets the expected value against the actual one. */
import { getConfig } from '../config';
import { printValue } from '../debug/value-printer';
import { firstDifference, type Pair } from '../tree/equality';

type Diff = (expected: string, actual: string) => string | null | undefined;

/** How many characters to show before the place where two long texts part. */
const LEAD = 40;

/** The runner's own printer would spell out each fiber behind an element, so `diff` gets text. */
export function describeDifference(expected: unknown, actual: unknown, diff?: Diff): string {
  const limit = getConfig().printLimit / 2;
  const print = (value: unknown): string => printValue(value, { expand: true, falsy: true, limit });
  const [wanted, found] = [print(expected), print(actual)];

  const isCut = Math.max(wanted.length, found.length) >= limit;
  const isTooDeep = wanted === found && wanted.includes('…');
  const pair = isCut || isTooDeep ? firstDifference(actual, expected) : undefined;
  if (pair) return describePlace(pair);

  if (wanted === found) return `Both print as ${found}, but they are different values.`;
  const isLong = wanted.includes('\n') || found.includes('\n');
  return (isLong && diff?.(wanted, found)) || `Expected: ${wanted}\nReceived: ${found}`;
}

/** For values that are too large to show whole. */
function describePlace(pair: Pair): string {
  const steps: string[] = [];
  for (let at: Pair | undefined = pair; at?.key !== undefined; at = at.parent) {
    steps.push(typeof at.key === 'string' ? `.${at.key}` : `[${String(at.key)}]`);
  }
  let place =
    steps.length > 0
      ? ` at \`${steps.length > 20 ? '…' : ''}${steps.slice(0, 20).reverse().join('')}\``
      : '';

  let { expected, actual } = pair;
  if (typeof expected === 'string' && typeof actual === 'string') {
    let index = 0;
    while (expected[index] === actual[index]) index += 1;
    place += `${place && ','} from character ${index}`;
    const from = (text: string): string => (index > LEAD ? `…${text.slice(index - LEAD)}` : text);
    [expected, actual] = [from(expected), from(actual)];
  }
  return `They differ${place}.\nExpected: ${printValue(expected)}\nReceived: ${printValue(actual)}`;
}
