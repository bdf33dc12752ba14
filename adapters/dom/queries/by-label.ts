import {
  createTextMatcher,
  describeMatch,
  printTag,
  textFinder,
  textOf,
  walkHosts,
  type Finder,
  type HostNode,
} from 'furrow';

import { displayValueOf } from '../accessibility/control-values';
import { DocumentIndex } from '../accessibility/document-index';
import { getAttribute, tokensOf } from '../html/attributes';
import { controlOf, isLabelable } from '../html/forms';
import { contains, descendants } from '../html/tree';
import { domNodeOf } from '../page';
import { rules } from '../rules';
import { listTexts } from './hints';
import { inside } from './inside';
import type { Matcher, SelectorOptions } from './options';
import { describeSelector, selectorTest } from './selector-option';

const NO_TEXTS: readonly string[] = [];

const isControl = (node: HostNode): boolean => node.type === 'input' || isLabelable(node);

/** The text of an element that labels another. That of a `label` leaves out the controls in it. */
function labelText(label: HostNode): string {
  if (label.type !== 'label') {
    if (!rules().queries.labelsByValue) return displayValueOf(label)?.toString() ?? textOf(label);
    return String((domNodeOf(label) as HTMLDataElement).value || textOf(label));
  }

  let text = '';
  walkHosts(label, (child) => {
    if (!child.isText) return !isLabelable(child);
    if (!child.hidden) text += child.text;
    return true;
  });
  return text;
}

/** The elements that label a node. Those of `aria-labelledby` may have to be inside `top`. */
function labelsOf(node: HostNode, index: DocumentIndex, top?: HostNode): readonly HostNode[] {
  if (!getAttribute(node, 'aria-labelledby')) return index.labelsOf(node);
  const ids = tokensOf(node, 'aria-labelledby');
  const named = ids.flatMap((id) => index.elementById(node, id) ?? []);
  if (rules().queries.resolvesLabelsInDocument)
    return named.length > 0 ? named : index.labelsOf(node);
  return top ? named.filter((label) => label !== top && contains(top, label)) : named;
}

export function labelTextsOf(node: HostNode): string[] {
  return labelsOf(node, new DocumentIndex()).map(labelText);
}

/** Each text by which its labels find the node: each one, all together, and all but one. */
function textsOf(node: HostNode, index: DocumentIndex, top?: HostNode): readonly string[] {
  const labels = labelsOf(node, index, top);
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

/** Finds the `label` elements themselves, to tell why they lead to nothing. */
export const byLabelItself = textFinder<never>('the text', (node) =>
  node.type === 'label' ? labelText(node) : null,
);

export const byLabel: Finder<Matcher, SelectorOptions> = {
  describe: (match, { selector }) =>
    `the label ${describeMatch(match)}${describeSelector(selector)}`,
  find(scope, match, options) {
    const matches = createTextMatcher(match, options, (node: HostNode) => scope.wrap(node));
    const isSelected = selectorTest(scope, options.selector);
    const index = new DocumentIndex();
    const { labelFindsInnerControl, listsAriaLabelsLast } = rules().queries;
    const isLabelled = (node: HostNode): boolean =>
      textsOf(node, index, scope.node.host ?? undefined).some((text) => matches(text, node));
    const isNamed = (node: HostNode): boolean => matches(getAttribute(node, 'aria-label'), node);
    const innerControls = (node: HostNode): HostNode[] =>
      (labelFindsInnerControl && !getAttribute(node, 'aria-labelledby') ? index.labelsOf(node) : [])
        .filter((label) => matches(labelText(label), node))
        .flatMap(
          (label) => descendants(label, (each) => isControl(each) && isSelected(each))[0] ?? [],
        );

    const named: HostNode[] = [];
    const labelled = inside(scope, (node) => {
      if (isLabelled(node)) return true;
      if (!isNamed(node)) return false;
      if (listsAriaLabelsLast) named.push(node);
      return !listsAriaLabelsLast;
    });
    const all = [...labelled.flatMap((node) => [...innerControls(node), node]), ...named];
    return [...new Set(all)].filter((node) => node !== scope.node.host && isSelected(node));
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
