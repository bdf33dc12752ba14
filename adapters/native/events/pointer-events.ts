import { closestHost, type HostNode, type Props, type TestNode } from 'furrow';

import { styleOf } from '../style';

function isOneOf(props: Props, mode: string): boolean {
  const pointerEvents = props['pointerEvents'] ?? styleOf(props, 'pointerEvents');
  return pointerEvents === 'none' || pointerEvents === mode;
}

/** Whether `pointerEvents` lets a touch land on an element with these props and this host parent. */
export function takesTouches({ props, parent }: Pick<HostNode, 'props' | 'parent'>): boolean {
  return (
    !isOneOf(props, 'box-none') && !closestHost(parent, (above) => isOneOf(above.props, 'box-only'))
  );
}

/** The same for a handler's owner, which may be a component. */
export function ownerTakesTouches(owner: TestNode): boolean {
  let above = owner.parent;
  while (above && !above.host) above = above.parent;
  return takesTouches({ props: owner.props, parent: above?.host ?? null });
}
