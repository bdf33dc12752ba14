/** What each type of input makes of a text: HTML's "value sanitization algorithm". */
import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { inputType } from '../../html/input-type';
import { isNumeric, limitsOf, stepsTo, toNumber, valueAtStep } from '../../html/numbers';

type Sanitizer = (text: string, node: HostNode) => string;

const oneLine = (text: string): string => text.replace(/[\n\r]/g, '');
const trimmed = (text: string): string =>
  oneLine(text).replace(/^[\t\f ]+|(?<![\t\f ])[\t\f ]+$/g, '');

const SANITIZERS: Record<string, Sanitizer | undefined> = {
  url: trimmed,
  email: (text, node) =>
    hasAttribute(node, 'multiple') ? text.split(',').map(trimmed).join(',') : trimmed(text),
  color: (text) => (/^#[\da-f]{6}$/i.test(text) ? text.toLowerCase() : '#000000'),
  range(text, node) {
    const limits = limitsOf(node);
    const { min, max, step } = limits;
    const given = toNumber(node, text);
    const value = Number.isNaN(given) ? (min + max) / 2 : given;
    if (Number.isNaN(step)) return String(Math.max(min, Math.min(max, value)));
    return String(valueAtStep(Math.round(stepsTo(value, limits)), limits));
  },
};

export function sanitize(node: HostNode, text: string): string {
  if (node.type === 'textarea') return text.replace(/\r\n?/g, '\n');
  const sanitizer = SANITIZERS[inputType(node) ?? ''];
  if (sanitizer) return sanitizer(text, node);
  if (!isNumeric(node)) return oneLine(text);
  return Number.isNaN(toNumber(node, text)) ? '' : text;
}
