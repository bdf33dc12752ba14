import { adapterOf } from '#core';
import {
  createTextMatcher,
  describeMatch,
  type Finder,
  type HiddenOptions,
  type HostNode,
  listRoles,
  printTag,
  printValue,
  type Scope,
  type TextMatch,
  type TextMatchOptions,
  textOf,
  walkHosts,
} from 'furrow';

import { createLabelReader, nameOf } from '../accessibility/name';
import { declaredRole, isAccessibilityElement, rolesOf, withAlias } from '../accessibility/role';
import { STATES, type AccessibilityState } from '../accessibility/state';
import { isText } from '../host-types';
import { stateFilter, valueFilter, type AccessibilityValue } from './state-filters';

export interface RoleOptions extends AccessibilityState, HiddenOptions, TextMatchOptions {
  /** The element's accessible name, or one label or text inside it. */
  name?: TextMatch | undefined;
  value?: AccessibilityValue | undefined;
}

type Role = string | RegExp;

export const roleFinder: Finder<Role, RoleOptions> = {
  skipsHidden: true,

  describe(role, options) {
    const parts = [`the role ${describeMatch(role)}`];
    if (isGiven(options.name)) parts.push(`the name ${describeMatch(options.name)}`);
    for (const key of [...STATES, 'value'] as const) {
      if (isGiven(options[key])) parts.push(`\`${key}: ${printValue(options[key])}\``);
    }
    return parts.join(' and ');
  },

  find(scope, role, options) {
    const roles = adapterOf(scope.node)?.inspect.roles ?? rolesOf;
    const isWanted = roleTest(role);
    let found = scope.filter((node) => roles(node).some(isWanted));
    if (STATES.some((name) => isGiven(options[name]))) found = found.filter(stateFilter(options));
    if (isGiven(options.value)) found = found.filter(valueFilter(options.value));
    return isGiven(options.name) ? found.filter(nameFilter(scope, options.name, options)) : found;
  },

  hint(scope, role) {
    const isWanted = roleTest(role);
    const [silent] = scope.filter(
      (node) => !isAccessibilityElement(node) && withAlias(declaredRole(node)).some(isWanted),
    );
    const advice =
      silent &&
      `${printTag(silent)} has that role, but a screen reader cannot focus it. ` +
        'Give it `accessible={true}`.';
    return [advice, listRoles(scope)].filter(Boolean).join('\n\n');
  },
};

function isGiven<Value>(option: Value): option is NonNullable<Value> {
  return option !== undefined && option !== null;
}

function roleTest(role: Role): (actual: string) => boolean {
  if (typeof role === 'string') return (actual) => actual === role;
  const matches = createTextMatcher(role);
  return (actual) => matches(actual);
}

/** A row with a title and a subtitle answers to either, and to both as a screen reader says them. */
function nameFilter(
  scope: Scope,
  name: TextMatch,
  options: TextMatchOptions,
): (node: HostNode) => boolean {
  const matches = createTextMatcher(name, options, (node: HostNode) => scope.wrap(node));
  const labelOf = createLabelReader();

  return (node) => {
    let isFound = false;
    let partCount = 0;
    const offer = (text: string | undefined, part: HostNode): void => {
      if (text === undefined) return;
      partCount += 1;
      // A hidden element is still a match: the engine leaves it out, and can say why.
      isFound ||= matches(text, node) && (!scope.skips(part) || scope.skips(node));
    };
    const visit = (part: HostNode): boolean => {
      offer(labelOf(part), part);
      if (isText(part)) offer(textOf(part), part);
      return !isFound;
    };

    if (visit(node)) walkHosts(node, (child) => !child.isText && visit(child));
    return isFound || (partCount !== 1 && matches(nameOf(node, labelOf), node));
  };
}
