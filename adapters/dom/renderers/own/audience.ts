/** Which events lead to a handler, so that the page need not make the others. */
import type { HostNode } from 'furrow';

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
  ['selectionchange', []],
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

export function mayHandle(target: HostNode, type: string): boolean {
  const props = HANDLERS.get(type);
  if (!props) return true;
  const handles = (node: HostNode): boolean =>
    props.some((prop) => (node.props[prop] ?? null) !== null);
  return props.length > 0 && (reactPath(target)?.some(handles) ?? false);
}
