/** What of an outcome holds on Furrow's own renderer too. */
import type { Outcome } from './outcome';

/** The warnings that React DOM adds to those of React itself, and of its reconciler. */
const OF_REACT_DOM = [
  /In HTML, |validateDOMNesting|cannot contain a nested|is unrecognized in this|incorrect casing/,
  /on a DOM element|Invalid (DOM|event handler) property|Unknown event handler|React uses onFocus/,
  /Received (`|NaN|the string)|Invalid (aria prop|ARIA attribute|attribute name|value for prop)/,
  /An empty string \(""\)|setting property `innerHTML`|A component is `contentEditable`/,
  /to a form field|controlled input to be|should not be null|contains an input of type/,
  /Use the `defaultValue` or `value` props|prop supplied to <select>|Expected `\w+` listener/,
  /style property|Style property values/,
  /that specifies a function as|only specify a formAction|(requestFormReset|flushSync) was called/,
  /not wrapped in act|inside an `act` scope/,
];

const ATTRIBUTES = /(?: [^\s="<>]+="[^"]*")+(?=>)/g;
const FUNCTION_ACTION = /="javascript:throw new Error\('A React form/;

/** Furrow keeps the order of the props, and gives a function action no attribute. Snapshots hold that. */
function tidy(markup: string): string {
  return markup.replace(ATTRIBUTES, (all) => {
    const attributes = all.match(/ [^=]+="[^"]*"/g)!;
    return attributes
      .filter((each) => !FUNCTION_ACTION.test(each))
      .toSorted()
      .join('');
  });
}

const unbundle = (error: string) =>
  error.startsWith('AggregateError')
    ? error
        .split('\n')
        .slice(1)
        .filter((line) => !line.startsWith('- '))
    : error;

/**
 * Furrow throws to the test what a DOM reports to the window and then logs. Either way the test
 * fails, so the two count as one. So do repeats of a message.
 */
export function withoutWarnings({
  markup = '',
  values,
  thrown = [],
  reported = [],
  logs = [],
}: Outcome) {
  const isEcho = (log: string) => reported.some((error) => log.includes(error));
  const isWarning = (log: string) => OF_REACT_DOM.some((warning) => warning.test(log));
  return {
    markup: tidy(markup),
    values,
    errors: new Set([...reported, ...thrown].flatMap(unbundle)),
    logs: new Set(logs.filter((log) => !isEcho(log) && !isWarning(log))),
  };
}
