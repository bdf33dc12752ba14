/**
 * Where a set-up differs from the oracle, by kind and case: the fields that it gives instead.
 * The suite asserts each row, so a fix must remove it.
 */
import type { Outcome } from './outcome';

export type SetUp = 'oracle' | 'jsdom' | 'stand-in' | 'own';

type Difference = { [Field in keyof Outcome]?: Outcome[Field] | undefined };
type Differences = Record<string, Record<string, Difference>>;

/** The page crashes as jsdom does, in its own words. */
const reworded = (message: string): Difference => ({ thrown: [message] });

/** The page gives a value where jsdom crashes. This hides a bug. */
const forgiven = (markup: string, value: string): Difference => ({
  markup: `<div><div>${markup}</div></div>`,
  values: [value],
  thrown: undefined,
});

/** The page says nothing where jsdom logs an error. This hides a bug. */

const OF_THE_PAGE: Differences = {
  controlled: {
    'a value for a file input': reworded(
      'TypeError: The value of a file input can only be set to an empty string. Give it `files` instead.',
    ),
  },
  props: {
    'a tag with a space': reworded('InvalidCharacterError: "my tag" is no name for an element.'),
  },
  refs: {
    'map on a node list': forgiven('<ul></ul>', '[]'),
    'forEach on children': forgiven('<ul></ul>', 'undefined'),
    'map on files': forgiven('<input type="file">', '[]'),
    'an id selector that begins with a digit': forgiven('<p></p>', 'null'),
    'contains(window)': forgiven('<p></p>', 'false'),
    'a selection in an email input': forgiven('<input type="email">', 'undefined'),
    'a write to a measure': forgiven('<p></p>', '10'),
    'a class name with a space': reworded(
      'InvalidCharacterError: The class name "is open" has white space. Pass each name by itself.',
    ),
    'an empty class name': reworded('SyntaxError: A class name must not be empty.'),
    'a string for appendChild': reworded(
      'TypeError: `appendChild` expects one of Furrow\'s nodes, but got the string "text".',
    ),
    'a node put inside itself': reworded(
      'HierarchyRequestError: Cannot put a node inside itself, or inside one of its descendants.',
    ),
    'a plain object for dispatchEvent': reworded(
      'TypeError: `dispatchEvent` expects an event, but got a plain object.',
    ),
    'the style of null': reworded(
      "TypeError: `getComputedStyle` expects one of Furrow's nodes, but got null.",
    ),
    'an observer with nothing to observe': reworded(
      'TypeError: `observe` needs one of `childList`, `attributes` and `characterData` to be true.',
    ),
    'form data of a div': reworded('TypeError: `new FormData` expects a <form>, but got a <div>.'),
  },
  styles: {
    'a longhand removed beside its shorthand': {
      markup: '<div><p style="padding: 1px;"></p></div>',
    },
    'an invalid value after a valid one': { markup: '<div><p style=""></p></div>' },
  },
};

export const KNOWN_DIFFERENCES: Partial<Record<SetUp, Differences>> = { 'stand-in': OF_THE_PAGE };
