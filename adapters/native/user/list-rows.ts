/**
 * Lets a `FlatList` or a `SectionList` catch up with a scroll. A list renders a few rows at a time,
 * and learns what is in view from the next event. On a device, one comes with each frame.
 */
import { topHosts } from '#core';
import { closestHost, type HostNode, TestNode } from 'furrow';

import { type Size, stateOf } from '../controls';
import { emit } from '../events/emit';
import { layoutEvent } from '../events/payloads';
import { isScrollView } from '../host-types';

/** The view of each row that is rendered, by its index. */
type Rows = Map<number, HostNode>;

/**
 * Yields for the scroll's last event to be sent, and again while the list has more to learn. What
 * the event causes must have rendered before the next step.
 */
export function* rowSteps(list: HostNode, contentSize: Size | undefined): Generator<void> {
  const { data, getItemCount } = list.props;
  if (typeof getItemCount !== 'function' || !contentSize) return yield;

  const layOut = createRowLayout(list, contentSize, getItemCount(data) as number);
  const seen = new Set<string>();
  for (let rows = rowsOf(list); ; rows = rowsOf(list)) {
    const window = [...rows.keys()].join();
    if (seen.has(window)) return;
    seen.add(window);
    layOut(rows);
    yield;
  }
}

/** Calls `report`, which sends the scroll's last event and renders, at each step. */
export function followRows(list: HostNode, report: () => void): void {
  const { size, contentSize } = stateOf(list);
  for (const _ of rowSteps(list, size && contentSize)) report();
}

/** The coordinate along which a view scrolls, and the side that runs along it. */
export function axisOf({ props }: HostNode): ['x', 'width'] | ['y', 'height'] {
  return props['horizontal'] ? ['x', 'width'] : ['y', 'height'];
}

function rowsOf(list: HostNode): Rows {
  const cells = TestNode.of(list).findAll(({ props }) => 'cellKey' in props && 'index' in props, {
    deep: false,
  });
  const rows: Rows = new Map();
  for (const cell of cells) {
    const [view] = topHosts(cell);
    if (view && closestHost(view.parent, isScrollView) === list) {
      rows.set(cell.props['index'] as number, view);
    }
  }
  return rows;
}

/**
 * A list with no `getItemLayout` waits to be told where its rows are. They get equal shares of the
 * content, unless the test lays them out itself.
 */
function createRowLayout(list: HostNode, contentSize: Size, count: number): (rows: Rows) => void {
  const [axis, extent] = axisOf(list);
  const length = contentSize[extent] / count;
  const placed = new Set<HostNode>();

  return (rows) => {
    if (!(length > 0) || [...rows.values()].some((view) => stateOf(view).size)) return;
    for (const [index, view] of rows) {
      if (placed.has(view)) continue;
      placed.add(view);
      const layout = { ...contentSize, [axis]: index * length, [extent]: length };
      emit(view, 'onLayout', layoutEvent(layout));
    }
  };
}
