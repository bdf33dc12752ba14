import { inheritedHiding, type Hiding, type HostNode, type Props } from 'furrow';

import { shownStyle } from '../animation/shown-style';
import { isModal } from '../host-types';
import { styleOf, type StyleReader } from '../style';

type Check = (node: HostNode) => Hiding | undefined;

/** The prop that hides an element, and all inside it, from assistive technology. */
export function hidingProp(props: Props, style = props['style']): string | undefined {
  if (props['aria-hidden']) return '`aria-hidden`';
  if (props['accessibilityElementsHidden']) return '`accessibilityElementsHidden`';
  if (props['importantForAccessibility'] === 'no-hide-descendants') {
    return '`importantForAccessibility="no-hide-descendants"`';
  }
  return styleOf({ style }, 'display') === 'none' ? "`display: 'none'`" : undefined;
}

function modalProp({ props }: HostNode): string | undefined {
  const name = props['aria-modal'] === undefined ? 'accessibilityViewIsModal' : 'aria-modal';
  return props[name] ? name : undefined;
}

/** Makes the check for a modal beside a node. It reads each list of children once. */
export function createModalCheck(): (node: HostNode) => string | undefined {
  const modalsByParent = new Map<HostNode, HostNode[]>();

  return (node) => {
    const { parent } = node;
    if (!parent || parent.firstChild === parent.lastChild) return undefined;

    let modals = modalsByParent.get(parent);
    if (!modals) {
      modalsByParent.set(parent, (modals = []));
      for (let child = parent.firstChild; child; child = child.next) {
        if (!child.isText && !child.hidden && modalProp(child)) modals.push(child);
      }
    }
    const modal = modals[0] === node ? modals[1] : modals[0];
    return modal && `a sibling's \`${modalProp(modal)}\``;
  };
}

/** Some versions of the Jest preset keep a closed `Modal` in the tree. */
function closedModal(node: HostNode): string | undefined {
  return node.props['visible'] === false && isModal(node) ? '`visible={false}`' : undefined;
}

export function createHidingCheck(): Check {
  const modalBeside = createModalCheck();
  return inheritedHiding(
    (node) => hidingProp(node.props, shownStyle(node)) ?? closedModal(node) ?? modalBeside(node),
  );
}

/** What keeps an element from a sighted user. A screen reader still reads what is transparent. */
export function outOfSight(start: HostNode, readStyle: StyleReader): Hiding | undefined {
  return inheritedHiding((node) =>
    readStyle(node)['opacity'] === 0 ? '`opacity: 0`' : closedModal(node),
  )(start);
}
