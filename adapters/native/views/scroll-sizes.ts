/** How large a scroll view and its content are, when code scrolls it and the test has no say. */
import type { HostNode } from 'furrow';

import { type Size, stateOf } from '../controls';
import type { ScrollSizes } from '../events/payloads';
import { loadDefault } from '../modules';
import { axisOf } from '../user/list-rows';

/** The furthest offset, once the test has given the view's size. */
export function endOf(view: HostNode, contentSize: Size | undefined): number | undefined {
  const [, extent] = axisOf(view);
  const { size } = stateOf(view);
  return size && contentSize && Math.max(0, contentSize[extent] - size[extent]);
}

export function isList({ props }: HostNode): boolean {
  return typeof props['getItemCount'] === 'function';
}

/** A list that the test gave no size fills the window, and `getItemLayout` tells its length. */
export function sizesOf(view: HostNode): ScrollSizes {
  const { size, contentSize } = stateOf(view);
  if (!isList(view)) return { layoutMeasurement: size, contentSize };

  const [, extent] = axisOf(view);
  const { width, height } = size ?? windowSize();
  const length = Math.max(lengthOfRows(view), contentSize?.[extent] ?? 0);
  return {
    layoutMeasurement: { width, height },
    contentSize: length > 0 ? { width, height, ...contentSize, [extent]: length } : undefined,
  };
}

function windowSize(): Size {
  const dimensions = loadDefault<{ get(name: string): Size }>('Utilities/Dimensions');
  return dimensions?.get('window') ?? { width: 0, height: 0 };
}

function lengthOfRows({ props }: HostNode): number {
  const { data, getItemCount, getItemLayout } = props as {
    data: unknown;
    getItemCount: (data: unknown) => number;
    getItemLayout?: (data: unknown, index: number) => { offset: number; length: number };
  };
  const count = getItemCount(data);
  const last = count > 0 ? getItemLayout?.(data, count - 1) : undefined;
  return last ? last.offset + last.length : 0;
}
