/** Most of the events of a key press or a click have no listener. To make and send them is most of its cost. */
import { closestHost, type HostNode } from 'furrow';

import { skeleton } from '../model/skeleton';
import { peek } from '../model/state';
import { reactPath } from './react-events';

function withCapture(...props: string[]): string[] {
  return props.flatMap((prop) => [prop, `${prop}Capture`]);
}

/** The events that do nothing but lead to these handlers. */
const HANDLERS = new Map<string, string[]>([
  ['beforeinput', withCapture('onBeforeInput')],
  ['keydown', withCapture('onKeyDown', 'onSelect')],
  ['keypress', withCapture('onKeyPress')],
  ['keyup', withCapture('onKeyUp', 'onSelect')],
  ['blur', []],
  ['focus', []],
  ['pointerup', withCapture('onPointerUp')],
  ...['Mouse', 'Pointer'].flatMap((device): [string, string[]][] => {
    const prefix = device.toLowerCase();
    return [
      [`${prefix}down`, withCapture(`on${device}Down`)],
      [`${prefix}enter`, []],
      [`${prefix}leave`, []],
      [`${prefix}move`, withCapture(`on${device}Move`)],
      [`${prefix}over`, [...withCapture(`on${device}Over`), `on${device}Enter`]],
    ];
  }),
]);

/** Whether it is certain that nothing would notice this event. */
export function isUnheard(target: HostNode, type: string): boolean {
  const props = HANDLERS.get(type);
  if (!props) return false;

  const listens = (node: HostNode): boolean => {
    for (const listener of peek(node).listeners ?? []) if (listener.type === type) return true;
    return false;
  };
  const handles = (node: HostNode): boolean => props.some((prop) => node.props[prop]);
  return !(
    (props.length > 0 && reactPath(target)?.some(handles)) ||
    closestHost(target, listens) ||
    listens(skeleton.window)
  );
}
