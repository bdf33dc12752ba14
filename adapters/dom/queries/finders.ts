import { textFinder, textOf, type Finder, type HostNode, type TextMatchOptions } from 'furrow';
import type { AriaRole } from 'react';

import { displayValueOf } from '../accessibility/control-values';
import { getConfig } from '../config';
import { getAttribute } from '../html/attributes';
import { byLabel } from './by-label';
import { byRole } from './by-role';
import { byText } from './by-text';
import { listTexts } from './hints';
import { inside } from './inside';
import type { ByRoleOptions, ByTextOptions, Matcher, SelectorOptions } from './options';

type Read = (node: HostNode) => string | string[] | null | undefined;

/** Finds elements by a text that `read` gives for them. A miss lists the texts that are there. */
function byReading(noun: string, read: Read): Finder<Matcher, TextMatchOptions> {
  const { describe, find } = textFinder<never>(`the ${noun}`, read);
  return {
    describe,
    find: (scope, match, options) =>
      find(scope, match, options).filter((node) => node !== scope.node.host),
    hint: (scope) =>
      listTexts(
        `${noun}s`,
        inside(scope, read).flatMap((node) => read(node) ?? []),
      ),
  };
}

function altOf(node: HostNode): string | null {
  const alt = getAttribute(node, 'alt');
  return alt !== null && /^(img|input|area)$|-/.test(node.type) ? alt : null;
}

function titleOf(node: HostNode): string | null {
  const isSvgTitle = node.type === 'title' && node.parent?.type === 'svg';
  return isSvgTitle ? textOf(node) : getAttribute(node, 'title');
}

/** The web's families of queries. `Handle` is what a function that matches text receives. */
export type DomFinders<Handle> = {
  Role: Finder<AriaRole, ByRoleOptions<Handle>>;
  LabelText: Finder<Matcher<Handle>, SelectorOptions>;
  Text: Finder<Matcher<Handle>, ByTextOptions>;
} & Record<
  'AltText' | 'DisplayValue' | 'PlaceholderText' | 'TestId' | 'Title',
  Finder<Matcher<Handle>, TextMatchOptions>
>;

export const finders: DomFinders<never> = {
  Role: byRole,
  LabelText: byLabel,
  Text: byText,
  PlaceholderText: byReading('placeholder', (node) => getAttribute(node, 'placeholder')),
  DisplayValue: byReading('display value', displayValueOf),
  AltText: byReading('alt text', altOf),
  Title: byReading('title', titleOf),
  TestId: byReading('test ID', (node) =>
    getAttribute(node, getConfig().testIdAttribute.toLowerCase()),
  ),
};
