/**
 * Lets a `FlatList` or a `SectionList` catch up with a scroll. A list renders a few rows at a time,
 * and learns what is in view from the next event. On a device, one comes with each frame.
 */
import { topHosts } from '#core';
import { closestHost, type HostNode, TestNode } from 'furrow';

import { stateOf } from '../controls';
import { emit } from '../events/emit';
import { layoutEvent } from '../events/payloads';
import { isScrollView } from '../host-types';

/** The view of each row that is rendered, by its index. */
type Rows = Map<number, HostNode>;

/** Calls `report`, which sends the scroll's last event, and again while the list has more to learn. */
export function followRows(list: HostNode, report: () => void): void {
  const { size, contentSize } = stateOf(list);
  const { data, getItemCount } = list.props;
  if (typeof getItemCount !== 'function' || !size || !contentSize) return report();

  const layOut = createRowLayout(list, getItemCount(data) as number);
  const seen = new Set<string>();
  for (let rows = rowsOf(list); ; rows = rowsOf(list)) {
    const window = [...rows.keys()].join();
    if (seen.has(window)) return;
    seen.add(window);
    layOut(rows);
    report();
  }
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
function createRowLayout(list: HostNode, count: number): (rows: Rows) => void {
  const [axis, extent] = list.props['horizontal']
    ? (['x', 'width'] as const)
    : (['y', 'height'] as const);
  const { contentSize } = stateOf(list);
  const length = (contentSize?.[extent] ?? 0) / count;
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
