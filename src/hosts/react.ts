/** The private parts of React: the state that it shares with renderers, and its wrapped components. */
import * as React from 'react';

import { nodeGlobal } from '../environment/real-globals';
import { cureFor, firstMissing, missingPart, type Host } from './private-part';
import { isUntested, REACT_LINES } from './react-line';

export const REACT: Host = {
  name: 'React',
  tested: `${REACT_LINES[0]} to ${REACT_LINES.at(-1)}`,
  version: () => React.version,
};

const SHARED = React.version.startsWith('18.')
  ? {
      key: '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED',
      members: [
        'ReactCurrentActQueue',
        'ReactCurrentBatchConfig',
        'ReactCurrentDispatcher',
        'ReactCurrentOwner',
      ],
    }
  : {
      key: '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
      members: ['A', 'H', 'S', 'T', 'actQueue', 'getCurrentStack', 'thrownErrors'],
    };

export const INTERNALS_KEY = SHARED.key;

/** What React shares with its renderers. `renderer/versions/` knows what each major means by it. */
export const reactInternals: object = Reflect.get(React, INTERNALS_KEY) ?? {};

export interface Lazy {
  _init: (payload: unknown) => unknown;
  readonly _payload: { _status: number; _result: { default?: unknown } };
}

const LAZY_RESOLVED = 1;

/** What a `lazy` has loaded, if it has. */
export function contentOfLazy(lazy: object): unknown {
  const { _payload: payload } = lazy as Partial<Lazy>;
  return payload?._status === LAZY_RESOLVED ? payload._result.default : undefined;
}

/** Gives the component, or throws the promise of it. */
export function loadLazy(lazy: Lazy): unknown {
  return lazy._init(lazy._payload);
}

/** While `instead` gives a component, the `lazy` is that, and does not load. */
export function divertLazy(lazy: Lazy, instead: () => unknown): void {
  const missing = firstMissing(lazy, ['_init', '_payload']);
  if (missing) throw missingPart(REACT, `${missing} of a \`lazy\``, 'Furrow cannot stub one.');
  const load = lazy._init;
  lazy._init = (payload) => instead() ?? load(payload);
}

/** The context that a provider or a consumer points at, where that is not the type itself. */
export function contextBehind<Type extends object>(type: Type): Type | undefined {
  return Reflect.get(type, '_context') as Type | undefined;
}

const WARNED = Symbol.for('furrow.untestedReact');

/** Once for the process, however many files it runs. */
export function warnOfUntestedReact(): void {
  const process = nodeGlobal as { [WARNED]?: string };
  if (!isUntested() || process[WARNED] === React.version) return;
  process[WARNED] = React.version;
  console.warn(
    `Furrow is not tested with React ${React.version}, and treats it as ${REACT_LINES.at(-1)}. ` +
      `What is new in it may be missing or wrong. ${cureFor(REACT)}`,
  );
}

let isChecked = false;

/** For before Furrow renders, or takes over another renderer's work. */
export function checkReact(): void {
  if (isChecked) return;
  const missing =
    firstMissing(React, [INTERNALS_KEY]) ?? firstMissing(reactInternals, SHARED.members);
  if (missing && !isDevelopmentBuild()) throw productionBuild();
  if (missing) throw missingPart(REACT, missing, 'Furrow cannot render without it.');
  isChecked = true;
  warnOfUntestedReact();
}

function isDevelopmentBuild(): boolean {
  return Object.isFrozen(React.createElement('p'));
}

function productionBuild(): Error {
  return new Error(
    "Furrow needs React's development build, but NODE_ENV was `production` when React loaded. " +
      'Run the tests with NODE_ENV=test.',
  );
}
