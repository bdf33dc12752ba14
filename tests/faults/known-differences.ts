/**
 * Where a set-up differs from the oracle, by kind and case: the fields that it gives instead.
 * The suite asserts each row, so a fix must remove it.
 */
import type { Outcome } from './outcome';

export type SetUp = 'oracle' | 'jsdom' | 'stand-in' | 'own';

type Difference = { [Field in keyof Outcome]?: Outcome[Field] | undefined };
type Differences = Record<string, Record<string, Difference>>;

/** It crashes as the oracle does, in its own words. */
const reworded = (message: string): Difference => ({ thrown: [message] });

/** Nothing is logged where the oracle logs an error. This can hide a bug. */
const SILENT: Difference = { logs: undefined };

const OF_THE_PAGE: Differences = {
  refs: {
    // jsdom names the empty text.
    'an id selector that begins with a digit': reworded(
      "SyntaxError: '#42' is not a valid selector",
    ),
    'a write to a measure': reworded(
      'TypeError: Cannot set property offsetWidth of [object HTMLElement] which has only a getter',
    ),
  },
  styles: {
    'a longhand removed beside its shorthand': {
      markup: '<div><p style="padding: 1px;"></p></div>',
    },
  },
};

const OF_THE_RENDERER: Differences = {
  ...OF_THE_PAGE,
  // An event renders before it returns, as in a browser.
  act: { 'two clicks inside one act': { markup: '<div><button>2</button></div>' } },
  // Furrow runs an async component as a server would.
  'async-components': {
    'an async component': SILENT,
    'an async component that never resolves, with no boundary': SILENT,
  },
  handlers: {
    // The error goes to the test at once, before the event bubbles.
    'a number for a capture handler above': { values: undefined },
    'false from a condition, for a handler': {
      reported: [
        'Error: Expected `onClick` listener to be a function, instead got a value of `boolean` type.',
      ],
      logs: undefined,
    },
  },
  'moved-nodes': {
    'a click on a node that React removed': {
      values: undefined,
      thrown: [
        'Error: Cannot use `fireEvent.click` on <button>: it is unmounted. Find the element again after the update that removed or replaced it.',
      ],
    },
  },
  props: {
    'an object that cannot become a string': reworded(
      'TypeError: Cannot convert object to primitive value',
    ),
    'a component named in lower case': { markup: '<div><userCard></userCard></div>' },
  },
  // The `style` attribute shows the prop as it is now, and snapshots hold that.
  styles: {
    ...OF_THE_PAGE['styles'],
    'an invalid value after a valid one': { markup: '<div><p style=""></p></div>' },
    'important in a value': { markup: '<div><p style="color: red !important;"></p></div>' },
    'a shorthand that overwrites a longhand': {
      markup: '<div><p style="margin: 5px 2px 2px 2px;"></p></div>',
    },
  },
};

export const KNOWN_DIFFERENCES: Partial<Record<SetUp, Differences>> = {
  'stand-in': OF_THE_PAGE,
  own: OF_THE_RENDERER,
};
