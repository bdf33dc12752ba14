/** `toHaveStyle` as jest-dom has it: each declaration is tried on a spare element, then compared. */
import * as furrow from '../../../../src/matchers';
import { hostOf } from '../../../../src/matchers/ask';
import { defineMatcher, type Matcher } from '../../../../src/matchers/define-matcher';
import { parseCss } from '../../../dom/html/css';
import { domNodeOf, isStandIn } from '../../../dom/page';

type Style = Record<string, unknown>;

const hasComputedStyle = defineMatcher('toHaveStyle', (node, style: Style | string) => {
  const element = domNodeOf(hostOf(node));
  const { ownerDocument } = element;
  const computed = (ownerDocument.defaultView as Window).getComputedStyle(element);
  const spare = ownerDocument.createElement('div').style;
  const declarations =
    typeof style === 'string' ? [...parseCss(style)] : Object.entries(style ?? {});

  const rows = declarations.map(([name, written]) => {
    Reflect.set(spare, name, written);
    const wanted: unknown = Reflect.get(spare, name);
    // A value that the page refuses is empty. So is the value of a name that it does not know.
    const readings = (name.startsWith('--') ? [name] : [name, name.toLowerCase()]).flatMap(
      (spelling): unknown[] => [
        Reflect.get(computed, spelling),
        computed.getPropertyValue(spelling),
      ],
    );
    return {
      name,
      wanted,
      found: readings.includes(wanted) ? wanted : (readings.find(Boolean) ?? ''),
    };
  });
  return {
    pass: rows.length > 0 && rows.every(({ wanted, found }) => wanted === found),
    claim: 'have the style',
    values: {
      expected: Object.fromEntries(rows.map(({ name, wanted }) => [name, wanted])),
      actual: Object.fromEntries(rows.map(({ name, found }) => [name, found])),
    },
  };
});

/**
 * The stand-in page does not spell every value as jsdom does. So there, a style also passes if it is
 * the same in Furrow's own notation.
 */
export const toHaveStyle: Matcher<[Style | string]> = function toHaveStyle(subject, style) {
  const result = hasComputedStyle.call(this, subject, style);
  const isEmpty = Object.keys(style ?? '').length === 0;
  if (result.pass || isEmpty || this?.isNot || !isStandIn(subject)) return result;
  return furrow.toHaveStyle.call(this, subject, style);
};
