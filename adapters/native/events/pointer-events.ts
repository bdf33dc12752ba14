import { closestHost, type HostNode, type Props } from 'furrow';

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
