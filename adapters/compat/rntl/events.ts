/** RNTL does nothing to an unmounted element, and leaves a handler's promise to the test. */
import { format } from 'pretty-format-30';

import { fakeClock, flushAsync, isInsideAct, openActs, withDiscretePriority } from '#core';
import {
  batch,
  errorAtCallSite,
  flush,
  type Handle,
  type HostNode,
  nodeOf,
  passTime,
} from 'furrow';

import {
  AXES,
  COMMON_ACTIONS,
  type CommonActions,
  createUserEvent,
  directionsOf,
  type FireEvent,
  isScrollView,
  isTextInput,
  landEvent,
  type ScrollToOptions,
  type UserEvent,
  withShorthands,
} from '../../native/internal';
import { rntlRules } from './rules';

export const fireEvent: FireEvent = withShorthands((element, event, ...data) => {
  // RNTL's events are `act` calls, so inside another they render at its end.
  const isNested = openActs().count > 0 || isInsideAct();
  if (!isNested) flush();
  const node = nodeOf(element, 'fireEvent');
  if (!node.isMounted) return undefined;

  return (isNested ? withDiscretePriority : batch)(() => {
    const landing = landEvent(rntlRules, node, event, data[0]);
    return (
      landing && Reflect.apply(landing.owner.props[landing.prop] as () => unknown, undefined, data)
    );
  });
});

export const fireEventAsync: FireEvent<Promise<unknown>> = withShorthands(async (...call) => {
  const [result] = await Promise.all([Promise.resolve(fireEvent(...call)), flushAsync()]);
  return result;
});

type Rule = [accepts: (node: HostNode) => boolean, claim: string];

const ANY_HOST: Rule = [() => true, 'works only with host elements. Passed element has type'];
const EDITS: Rule = [
  isTextInput,
  'only supports host "TextInput" elements. Passed element has type:',
];

const TARGETS: Record<string, Rule> = {
  type: [isTextInput, 'works only with host "TextInput" elements. Passed element has type'],
  clear: EDITS,
  paste: EDITS,
  scrollTo: [isScrollView, 'works only with host "ScrollView" elements. Passed element has type'],
};

function targetOf(element: Handle, action: string, argument: unknown): HostNode | undefined {
  const { host, type, isMounted } = nodeOf(element, action);
  const [accepts, claim] = TARGETS[action] ?? ANY_HOST;
  if (!host || !accepts(host)) throw errorAtCallSite(`${action}() ${claim} "${String(type)}".`);
  if (action === 'scrollTo') checkAxis(host, argument as ScrollToOptions | undefined);
  return isMounted ? host : undefined;
}

function checkAxis(view: HostNode, options: ScrollToOptions = {}): void {
  const [direction, other] = directionsOf(view);
  const stray = AXES[other].filter((name) => options[name] !== undefined);
  if (stray.length === 0) return;

  const received = format(Object.fromEntries(stray.map((name) => [name, options[name]])), {
    min: true,
  });
  throw errorAtCallSite(
    `scrollTo() expected only ${direction} scroll options: "${AXES[direction].join('" and "')}" ` +
      `for ${direction} "ScrollView" element but received ${received}`,
  );
}

export const userEvent: UserEvent<CommonActions> = createUserEvent<CommonActions>({
  actions: COMMON_ACTIONS,
  rules: rntlRules,
  targetOf,
  // RNTL sets a real timeout even for no delay, so those that a handler set have fired by then.
  passTime: (duration, advance) =>
    passTime(fakeClock() ? duration : Math.max(duration, 1), advance),
});
