import {
  createTextMatcher,
  describeMatch,
  printTag,
  textOf,
  walkHosts,
  type Finder,
  type HostNode,
} from 'furrow';

import { displayValueOf } from '../accessibility/control-values';
import { DocumentIndex } from '../accessibility/document-index';
import { getAttribute, tokensOf } from '../html/attributes';
import { controlOf, isLabelable } from '../html/forms';
import { listTexts } from './hints';
import { inside } from './inside';
import type { Matcher, SelectorOptions } from './options';
import { describeSelector, selectorTest } from './selector-option';

const NO_TEXTS: readonly string[] = [];

/** The text of an element that labels another. That of a `label` leaves out the controls in it. */
function labelText(label: HostNode): string {
  if (label.type !== 'label') return displayValueOf(label)?.toString() ?? textOf(label);

  let text = '';
  walkHosts(label, (child) => {
    if (!child.isText) return !isLabelable(child);
    if (!child.hidden) text += child.text;
    return true;
  });
  return text;
}

/** The elements that label a node. An `aria-labelledby` that leads nowhere yields to a `label`. */
function labelsOf(node: HostNode, index: DocumentIndex): readonly HostNode[] {
  if (!getAttribute(node, 'aria-labelledby')) return index.labelsOf(node);
  const ids = tokensOf(node, 'aria-labelledby');
  const named = ids.flatMap((id) => index.elementById(node, id) ?? []);
  return named.length > 0 ? named : index.labelsOf(node);
}

/** Each text by which its labels find the node: each one, all together, and all but one. */
function textsOf(node: HostNode, index: DocumentIndex): readonly string[] {
  const labels = labelsOf(node, index);
  if (labels.length === 0) return NO_TEXTS;

  const parts = labels.map(labelText).filter((text) => text !== '');
  const texts = parts.length > 1 ? [...parts, parts.join(' ')] : parts;
  if (parts.length > 2) texts.push(...parts.map((_, left) => parts.toSpliced(left, 1).join(' ')));
  return texts;
}

function whyIdle(label: HostNode, index: DocumentIndex): string {
  const id = getAttribute(label, 'for');
  if (id === null) return 'it holds no control. Put one in it, or give it `htmlFor`';
  const target = index.elementById(label, id);
  return target
    ? `${printTag(target)} cannot have a <label>. Give it \`aria-labelledby\` instead`
    : `no element has the id ${JSON.stringify(id)} that its \`htmlFor\` names`;
}

export const byLabel: Finder<Matcher, SelectorOptions> = {
  describe: (match, { selector }) =>
    `the label ${describeMatch(match)}${describeSelector(selector)}`,
  find(scope, match, options) {
    const matches = createTextMatcher(match, options, (node: HostNode) => scope.wrap(node));
    const isSelected = selectorTest(scope, options.selector);
    const index = new DocumentIndex();
    const isLabelled = (node: HostNode): boolean =>
      textsOf(node, index).some((text) => matches(text, node)) ||
      matches(getAttribute(node, 'aria-label'), node);
    return inside(scope, isLabelled).filter((node) => node !== scope.node.host && isSelected(node));
  },
  hint(scope, match, options) {
    const matches = createTextMatcher(match, options, (node: HostNode) => scope.wrap(node));
    const index = new DocumentIndex();
    const nodes = inside(scope, () => true);
    const label = nodes.find((node) => node.type === 'label' && matches(labelText(node), node));
    if (label && !controlOf(label)) return `A <label> has this text, but ${whyIdle(label, index)}.`;
    return listTexts(
      'labels',
      nodes.flatMap((node) => [...textsOf(node, index), getAttribute(node, 'aria-label') ?? '']),
    );
  },
};
