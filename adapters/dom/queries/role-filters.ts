/** The options of a role query that go by an element's state. */
import {
  createTextMatcher,
  describeValue,
  misuse,
  type HostNode,
  type Range,
  type Scope,
} from 'furrow';

import { ROLES_BY_STATE } from '../accessibility/aria-tables';
import type { DocumentIndex } from '../accessibility/document-index';
import { rangeOf } from '../accessibility/range';
import {
  checkedOf,
  currentOf,
  expandedOf,
  isBusy,
  levelOf,
  pressedOf,
  selectedOf,
  supports,
} from '../accessibility/states';
import type { ByRoleOptions } from './options';

export type Test = (node: HostNode) => boolean;

interface Kind {
  readonly noun: string;
  readonly has: (value: unknown) => boolean;
}

interface State {
  readonly kind: Kind;
  readonly read: (node: HostNode, index: DocumentIndex) => unknown;
}

const FLAG: Kind = { noun: 'true or false', has: (value) => typeof value === 'boolean' };
const NUMBER: Kind = { noun: 'a number', has: (value) => typeof value === 'number' };
const TRISTATE: Kind = {
  noun: 'true, false or "mixed"',
  has: (value) => FLAG.has(value) || value === 'mixed',
};
const TOKEN: Kind = {
  noun: 'true, false or a word such as "page"',
  has: (value) => FLAG.has(value) || typeof value === 'string',
};
const RANGE: Kind = {
  noun: 'an object such as `{ now: 5 }`, with numbers for `min`, `max` and `now`',
  has: (value) =>
    typeof value === 'object' &&
    value !== null &&
    LIMITS.every((key) => NUMBER.has((value as Range)[key] ?? 0)),
};

const LIMITS = ['min', 'max', 'now'] as const;

const STATES = {
  busy: { kind: FLAG, read: isBusy },
  checked: { kind: TRISTATE, read: checkedOf },
  current: { kind: TOKEN, read: currentOf },
  expanded: { kind: FLAG, read: expandedOf },
  level: { kind: NUMBER, read: levelOf },
  pressed: { kind: TRISTATE, read: pressedOf },
  selected: { kind: FLAG, read: selectedOf },
  value: { kind: RANGE, read: rangeOf },
} satisfies Record<string, State>;

type Option = keyof typeof STATES;

const OPTIONS = Object.keys(STATES) as Option[];

/** The state options that the test gave. */
export function statesIn(options: ByRoleOptions): Option[] {
  return OPTIONS.filter((option) => options[option] !== undefined);
}

export function readState(option: Option, node: HostNode, index: DocumentIndex): unknown {
  return STATES[option].read(node, index);
}

/** An option that can match nothing is a mistake, which a `queryBy…` would pass over in silence. */
function checkOption(role: string, option: Option, value: unknown): void {
  const { kind } = STATES[option];
  if (!kind.has(value)) {
    throw misuse(
      `The \`${option}\` option must be ${kind.noun}, but it is ${describeValue(value)}.`,
    );
  }
  const state = option === 'value' ? 'valuenow' : option;
  if (supports(role, state)) return;
  const roles = ROLES_BY_STATE[state]?.filter((each) => !each.includes('-')).join(', ');
  throw misuse(
    `The role ${JSON.stringify(role)} does not support the \`${option}\` option. These roles do: ${roles}.`,
  );
}

function rangeTest(scope: Scope, wanted: ByRoleOptions['value'] = {}): Test {
  const { text } = wanted;
  const matchesText =
    text === undefined
      ? undefined
      : createTextMatcher(text, {}, (node: HostNode) => scope.wrap(node));
  return (node) => {
    const range = rangeOf(node);
    return (
      LIMITS.every((key) => wanted[key] === undefined || wanted[key] === range[key]) &&
      (matchesText?.(range.text, node) ?? true)
    );
  };
}

export function stateTests(
  scope: Scope,
  role: string,
  options: ByRoleOptions,
  index: DocumentIndex,
): Test[] {
  const given = statesIn(options);
  for (const option of given) checkOption(role, option, options[option]);
  return given.map((option) => {
    if (option === 'value') return rangeTest(scope, options.value);
    return (node) => readState(option, node, index) === options[option];
  });
}
