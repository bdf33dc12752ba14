import { batch, callHandler, misuse, printTag, TestNode, walkHosts, type HostNode } from 'furrow';

import { isRefreshControl, isScrollView } from '../host-types';
import { checkScrollView } from './scroll';
import type { Session } from './session';

export async function pullToRefresh({ rules, pause }: Session, view: HostNode): Promise<void> {
  checkScrollView('pullToRefresh', view);
  await pause();

  const control = refreshControlOf(view);
  if (typeof control?.props['onRefresh'] !== 'function') {
    const problem = control
      ? `The RefreshControl of ${printTag(view)} has none`
      : `${printTag(view)} has no RefreshControl`;
    throw misuse(
      `\`pullToRefresh\` found no \`onRefresh\` handler. ${problem}. Give a list \`onRefresh\` and ` +
        '`refreshing`, or give it `refreshControl={<RefreshControl onRefresh={…} />}`.',
    );
  }

  const { enabled, refreshing } = control.props;
  if (enabled === false || refreshing || !rules.scroll.canScroll(view)) return;
  batch(() => callHandler(control, 'onRefresh'));
}

/** The preset's `RefreshControl` hands no props to its view, so this is the component above that. */
function refreshControlOf(view: HostNode): TestNode | undefined {
  let host: HostNode | undefined;
  walkHosts(view, (child) => {
    if (child.isText || host || isScrollView(child)) return false;
    if (isRefreshControl(child)) host = child;
    return true;
  });
  if (!host) return undefined;

  const own = TestNode.of(host);
  for (let node: TestNode | null = own; node && node.host !== host.parent; node = node.parent) {
    if ('onRefresh' in node.props) return node;
  }
  return own;
}
