/** The error for `pointer-events: none`, in the words that suites match on. */
import { textOf, type HostNode } from 'furrow';

import { getAttribute } from '../../dom/html/attributes';
import { labelsOf } from '../../dom/html/forms';
import { elementById, localNameOf } from '../../dom/html/tree';

const LONGEST_LABEL = 30;

function labelOf(node: HostNode): string {
  const id = getAttribute(node, 'aria-labelledby');
  const labels = id === null ? labelsOf(node) : [elementById(node, id) ?? []].flat();
  if (id === null && labels.length === 0 && node.type === 'button') labels.push(node);
  const texts = labels.map((label) => textOf(label).trim());
  const text = (getAttribute(node, 'aria-label') ?? texts.join('|')).replaceAll('\n', '  ');
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}

function describe(node: HostNode): string {
  const [id, testId, label] = [
    getAttribute(node, 'id'),
    getAttribute(node, 'data-testid'),
    labelOf(node),
  ];
  return [
    localNameOf(node).toUpperCase(),
    id && `#${id}`,
    testId === null ? '' : `(testId=${testId})`,
    label && `(label=${label})`,
  ].join('');
}

/** jsdom computes the inherited value, so user-event blames the target itself. */
export function unreachable(target: HostNode): Error {
  return new Error(
    'Unable to perform pointer interaction as the element has `pointer-events: none`:\n\n' +
      describe(target),
  );
}
