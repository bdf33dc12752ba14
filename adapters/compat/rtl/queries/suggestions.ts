/** `getSuggestedQuery`: the most accessible query that finds an element. */
import type { HostNode } from 'furrow';

import { nameOf } from '../../../dom/accessibility/names';
import { roleOf } from '../../../dom/accessibility/roles';
import { getAttribute } from '../../../dom/html/attributes';
import { domNodeOf } from '../../../dom/page';
import { labelTextsOf } from '../../../dom/queries/by-label';
import { ownText } from '../../../dom/queries/by-text';
import { getConfig } from '../config';
import { containerHost } from '../nodes';
import { asTestingLibrary } from '../rules';
import { isInaccessible } from './roles';
import { getDefaultNormalizer } from './search';
import type { Family, Variant } from './types';

export type Method = Family | Lowercase<Family>;
export type QueryOptions = Record<string, RegExp | boolean>;
export type QueryArgs = [string | RegExp, QueryOptions?];

export interface Suggestion {
  queryName: string;
  queryMethod: string;
  queryArgs: QueryArgs;
  variant: string;
  warning: string;
  toString(): string;
}

const tidy = getDefaultNormalizer();

/** What each family would look for, the best first. */
const TARGETS: Record<Family, (node: HostNode) => string | null | undefined> = {
  Role(node) {
    const role = getAttribute(node, 'role') ?? roleOf(node);
    return role === 'generic' ? null : role;
  },
  LabelText: (node) => labelTextsOf(node).join(' '),
  PlaceholderText: (node) => getAttribute(node, 'placeholder'),
  Text: (node) => tidy(ownText(node)),
  DisplayValue: (node) => tidy(String((domNodeOf(node) as HTMLInputElement).value || '')),
  AltText: (node) => getAttribute(node, 'alt'),
  Title: (node) => getAttribute(node, 'title'),
  TestId: (node) => getAttribute(node, getConfig().testIdAttribute.toLowerCase()),
};

const HIDDEN =
  'Element is inaccessible. Screen readers see neither it nor its children. ' +
  'If `aria-hidden` is the cause, check that this is meant.';

function patternFor(text: string): RegExp {
  return new RegExp(text.toLowerCase().replace(/[$()*+\-.?[\\\]^{|}]/g, '\\$&'), 'i');
}

function suggest(node: HostNode, queryName: string, target: string, variant: Variant): Suggestion {
  const name = queryName === 'Role' && nameOf(node);
  const hidden = queryName === 'Role' && isInaccessible(domNodeOf(node));
  const options = { ...(name && { name: patternFor(name) }), ...(hidden && { hidden }) };
  const entries = Object.entries(options).map(([key, value]) => `${key}: ${value}`);
  const match = queryName === 'Role' || queryName === 'TestId' ? target : patternFor(target);
  const queryMethod = `${variant}By${queryName}`;
  return {
    queryName,
    queryMethod,
    queryArgs: entries.length > 0 ? [match, options] : [match],
    variant,
    warning: hidden ? HIDDEN : '',
    toString() {
      if (hidden) console.warn(HIDDEN);
      const first = typeof match === 'string' ? `'${match}'` : String(match);
      return `${queryMethod}(${first}${entries.length > 0 ? `, { ${entries.join(', ')} }` : ''})`;
    },
  };
}

export function getSuggestedQuery(
  element: HTMLElement,
  variant: Variant = 'get',
  method?: Method,
): Suggestion | undefined {
  if (element.matches(getConfig().defaultIgnore)) return undefined;
  const node = containerHost(element);
  return asTestingLibrary(() => {
    for (const [family, targetOf] of Object.entries(TARGETS)) {
      const target = (!method || method.toLowerCase() === family.toLowerCase()) && targetOf(node);
      if (target) return suggest(node, family, target, variant);
    }
    return undefined;
  });
}

/** The text that `getByText` matches: that of the element's own text nodes. */
export function getNodeText(element: HTMLElement): string {
  return asTestingLibrary(() => ownText(containerHost(element)));
}
