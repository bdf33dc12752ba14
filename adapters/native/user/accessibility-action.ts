import { describeValue, misuse, printTag, type HostNode } from 'furrow';

import { createHidingCheck } from '../accessibility/hiding';
import { statesOf } from '../accessibility/state';
import { checkHandler } from '../events/check-handler';
import { emit } from '../events/emit';
import { createEvent } from '../events/payloads';
import type { Session } from './session';

/** The actions that React Native names. An app may add its own. */
export type AccessibilityActionName =
  | 'activate'
  | 'increment'
  | 'decrement'
  | 'longpress'
  | 'magicTap'
  | 'escape'
  | 'expand'
  | 'collapse'
  | (string & {});

export async function accessibilityAction(
  { pause }: Session,
  view: HostNode,
  actionName: AccessibilityActionName,
): Promise<void> {
  if (typeof actionName !== 'string') {
    throw misuse(
      `\`accessibilityAction\` expects an action's name second, such as 'increment', but got ${describeValue(actionName)}.`,
    );
  }
  checkHandler('accessibilityAction', view, 'onAccessibilityAction');
  const problem = undeclared(view, actionName) ?? outOfReach(view);
  if (problem) {
    throw misuse(
      `A screen reader would not offer ${JSON.stringify(actionName)} on ${printTag(view)}: ${problem}.`,
    );
  }

  await pause();
  emit(view, 'onAccessibilityAction', createEvent({ actionName }));
}

function undeclared({ props }: HostNode, actionName: string): string | undefined {
  const actions = (props['accessibilityActions'] ?? []) as { name: string }[];
  if (actions.some(({ name }) => name === actionName)) return undefined;

  const names = actions.map(({ name }) => JSON.stringify(name)).join(', ');
  const declared = names ? `declares only ${names}` : 'declares no actions';
  return `it ${declared}. Add \`{ name: ${JSON.stringify(actionName)} }\` to its \`accessibilityActions\``;
}

function outOfReach(view: HostNode): string | undefined {
  const hiding = createHidingCheck()(view);
  if (hiding) return `it is hidden by ${hiding.by}`;
  return statesOf(view).disabled ? 'it is disabled' : undefined;
}
