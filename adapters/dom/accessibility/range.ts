import type { HostNode, Range } from 'furrow';

import { getAttribute } from '../html/attributes';
import { inputType } from '../html/input-type';
import { valueOf } from '../html/value';

function toNumber(text: string | null): number | undefined {
  const number = text?.trim() ? Number(text) : Number.NaN;
  return Number.isNaN(number) ? undefined : number;
}

/** The value and limits that HTML gives a slider, a number field, a meter or a progress bar. */
function nativeRange(node: HostNode): Range {
  const read = (name: string): number | undefined => toNumber(getAttribute(node, name));
  const type = inputType(node);
  if (type === 'number')
    return { min: read('min'), max: read('max'), now: toNumber(valueOf(node)) };
  if (type === 'range') {
    return { min: read('min') ?? 0, max: read('max') ?? 100, now: toNumber(valueOf(node)) };
  }
  if (node.type !== 'meter' && node.type !== 'progress') return {};

  const isMeter = node.type === 'meter';
  const min = (isMeter ? read('min') : undefined) ?? 0;
  const max = read('max') ?? 1;
  const now = read('value') ?? (isMeter ? 0 : undefined);
  return { min, max, now: now === undefined ? now : Math.max(min, Math.min(now, max)) };
}

export function rangeOf(node: HostNode): Range {
  const { min, max, now } = nativeRange(node);
  return {
    min: toNumber(getAttribute(node, 'aria-valuemin')) ?? min,
    max: toNumber(getAttribute(node, 'aria-valuemax')) ?? max,
    now: toNumber(getAttribute(node, 'aria-valuenow')) ?? now,
    text: getAttribute(node, 'aria-valuetext') ?? undefined,
  };
}
