import { bullets } from '#core';
import {
  createTextMatcher,
  describeMatch,
  describeValue,
  type Finder,
  type HostNode,
  listRoles,
  misuse,
  printTag,
  printValue,
  type Scope,
} from 'furrow';
import type { AriaRole } from 'react';

import { DocumentIndex } from '../accessibility/document-index';
import { isAriaRole } from '../accessibility/explicit-role';
import { createHidingCheck } from '../accessibility/hiding';
import {
  descriptionOf,
  hiddenNameOf,
  nameOf,
  readsAs,
  type TextReader,
} from '../accessibility/names';
import { roleTest } from '../accessibility/roles';
import { tokensOf } from '../html/attributes';
import { inside } from './inside';
import type { ByRoleOptions } from './options';
import { readState, statesIn, stateTests, type Test } from './role-filters';

const TEXTS = ['name', 'description'] as const;

function withRole(scope: Scope, role: string, { queryFallbacks }: ByRoleOptions): HostNode[] {
  if (typeof role !== 'string') {
    throw misuse(
      `A role must be a string such as "button", but it is ${describeValue(role)}. ` +
        'To match its text, use the `name` option.',
    );
  }
  const hasRole = roleTest(role);
  // A browser passes over a role of the author's own making, but a test may still look for it.
  const takesAnyWord = queryFallbacks || !isAriaRole(role);
  return inside(
    scope,
    (node) => hasRole(node) || (takesAnyWord && tokensOf(node, 'role').includes(role)),
  );
}

/** Names cost the most, so they are computed last, and only for what passes all else. */
function find(scope: Scope, role: string, options: ByRoleOptions, name = nameOf): HostNode[] {
  const candidates = withRole(scope, role, options);
  const index = new DocumentIndex();
  const readers = { name, description: descriptionOf };
  const textTests = TEXTS.flatMap((option): Test[] => {
    const match = options[option];
    if (match === undefined) return [];
    const matches = createTextMatcher(match, options, (node: HostNode) => scope.wrap(node));
    return [(node) => readsAs(readers[option], node, index, matches)];
  });
  const tests = [...stateTests(scope, role, options, index), ...textTests];
  return tests.reduce((nodes, test) => nodes.filter(test), candidates);
}

function namelessHint(scope: Scope, role: string, options: ByRoleOptions): string | undefined {
  if (options.name === undefined) return undefined;
  const hidingOf = createHidingCheck();
  const nameIfHidden: TextReader = (node, ...rest) =>
    (hidingOf(node) ? hiddenNameOf : nameOf)(node, ...rest);
  const [node] = find(scope, role, options, nameIfHidden);
  const hiding = node && hidingOf(node);
  return (
    hiding &&
    `A match is hidden by ${hiding.by} on ${printTag(hiding.node)}, and so has no name. ` +
      'To find it all the same, pass `{ hidden: true }` and no `name`.'
  );
}

/** What the elements that have the role and the name hold in place of the other options. */
function stateHint(scope: Scope, role: string, options: ByRoleOptions): string | undefined {
  const { name, description, exact, normalizer, queryFallbacks } = options;
  const states = statesIn(options);
  if (states.length === 0 && description === undefined) return undefined;
  const near = find(scope, role, { name, exact, normalizer, queryFallbacks }).filter(
    (node) => !scope.skips(node),
  );
  if (near.length === 0) return undefined;

  const index = new DocumentIndex();
  const list = bullets(near, (node) => {
    const facts = states.map((state) => `${state}: ${printValue(readState(state, node, index))}`);
    if (description !== undefined)
      facts.push(`description: ${printValue(descriptionOf(node, index))}`);
    return `${role} ${printValue(nameOf(node, index))} has ${facts.join(', ')}`;
  });
  return `These differ in the other options:\n${list}`;
}

export const byRole: Finder<AriaRole, ByRoleOptions> = {
  skipsHidden: true,
  find,
  describe(role, options) {
    const texts = TEXTS.flatMap((option) => {
      const match = options[option];
      return match === undefined ? [] : `the ${option} ${describeMatch(match)}`;
    });
    const states = statesIn(options).map((state) => `\`${state}: ${printValue(options[state])}\``);
    const parts = [`the role ${JSON.stringify(role)}`, ...texts, ...states];
    const last = parts.pop();
    return parts.length > 0 ? `${parts.join(', ')} and ${last}` : `${last}`;
  },
  hint(scope, role, options) {
    const cause = isAriaRole(role)
      ? (namelessHint(scope, role, options) ?? stateHint(scope, role, options))
      : `${JSON.stringify(role)} is not an ARIA role that an element can have.`;
    return [cause, listRoles(scope)].filter(Boolean).join('\n\n');
  },
};
