/** Runs one scenario on RNTL 13 and on Furrow's face for it. */
import * as real from '@testing-library/react-native';
// Second, so that its matchers hand RNTL's elements back to RNTL's.
import * as furrow from 'furrow/compat/rntl';
import { format, plugins } from 'pretty-format-30';

export type Library = typeof real;
export type Note = (...values: unknown[]) => void;
export type Scenario = (library: Library, note: Note) => unknown;

/** The options and plug-ins with which Jest writes a snapshot. */
const AS_SNAPSHOT = {
  plugins: [plugins.ReactTestComponent, plugins.ReactElement],
  printFunctionName: false,
  printBasicPrototype: false,
};

async function notesOf(library: Library, scenario: Scenario): Promise<string[]> {
  const notes: string[] = [];
  jest.useFakeTimers({ now: 0 });
  try {
    await scenario(library, (...values) => notes.push(format(values, AS_SNAPSHOT)));
    return [...notes];
  } finally {
    await library.cleanupAsync();
    library.resetToDefaults();
    jest.useRealTimers();
  }
}

/** Fails unless both take the same notes, and at least one. */
export async function compare(scenario: Scenario): Promise<void> {
  const expected = await notesOf(real, scenario);
  expect(expected.length).toBeGreaterThan(0);
  expect(await notesOf(furrow as unknown as Library, scenario)).toEqual(expected);
}

/** What a call gives, or the message of what it throws. */
export async function outcome(call: () => unknown): Promise<unknown> {
  try {
    return identify(await call());
  } catch (error) {
    return `threw ${(error as Error).message}`;
  }
}

/** An element as its type and testID. */
function identify(value: any): unknown {
  if (Array.isArray(value)) return value.map(identify);
  if (!value?.findByType) return value;
  const { type, props } = value;
  return `${typeof type === 'string' ? type : `<${type?.displayName ?? type?.name}>`}#${props?.testID}`;
}

/** Props that note each call of these handlers, with its arguments and its time. */
export function noting(note: Note, handlers: string[], owner = ''): object {
  const entries = handlers.map((name) => [name, (...args) => note(owner, name, Date.now(), args)]);
  return Object.fromEntries(entries);
}

export { furrow, real };
