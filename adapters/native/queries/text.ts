/** The finders that match one text of each element. */
import {
  closestHost,
  textFinder,
  textOf,
  type Finder,
  type HiddenOptions,
  type HostNode,
  type TextMatch,
  type TextMatchOptions,
} from 'furrow';

import { createLabelReader } from '../accessibility/name';
import { inputText } from '../controls';
import { isText, isTextInput } from '../host-types';
import { propText } from '../prop-text';

export interface TextOptions extends TextMatchOptions, HiddenOptions {}

type TextFinder = Finder<TextMatch, TextOptions>;

function by(noun: string, read: (node: HostNode) => unknown): TextFinder {
  return { ...textFinder(noun, (node) => propText(read(node))), skipsHidden: true };
}

const anyText = by('the text', (node) => (isText(node) ? textOf(node) : undefined));

/** Of nested `Text`s that match, only the innermost counts. */
export const contentFinder: TextFinder = {
  ...anyText,
  find(scope, match, options) {
    const found = anyText.find(scope, match, options) as HostNode[];
    // In document order, a match that holds others is followed by one of them.
    return found.filter(
      (node, index) =>
        (node.firstChild === node.lastChild && node.firstChild?.isText) ||
        !closestHost(found[index + 1] ?? null, (above) => above === node),
    );
  },
};

const freshLabelFinder = (): TextFinder => by('the label', createLabelReader());

export const labelFinder: TextFinder = {
  ...freshLabelFinder(),
  find: (...query) => freshLabelFinder().find(...query),
};

export const placeholderFinder = by('the placeholder', (node) =>
  isTextInput(node) ? node.props['placeholder'] : undefined,
);
export const displayValueFinder = by('the display value', (node) =>
  isTextInput(node) ? inputText(node) : undefined,
);
export const hintFinder = by('the accessibility hint', ({ props }) => props['accessibilityHint']);
export const testIdFinder = by('the testID', ({ props }) => props['testID']);
