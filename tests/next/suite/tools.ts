// Some configurations map this module to Testing Library's tools.
import { isTestingLibrary, tools } from './tools-of-furrow';

export { isTestingLibrary, tools };

/** What React and Next log fails the test, unless it takes the lines. */
export const logs: string[] = [];
const { error } = console;
beforeEach(() => void (console.error = (...args) => logs.push(args.map(String).join(' '))));
afterEach(() => {
  console.error = error;
  // When a timer or a promise ends between two of Testing Library's calls is a matter of chance.
  expect(logs.splice(0).filter((line) => !isTestingLibrary || !line.includes('in act('))).toEqual(
    [],
  );
});
