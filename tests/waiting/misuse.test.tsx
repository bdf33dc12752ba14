import { act, waitFor, waitForElementToBeRemoved } from 'furrow/dom';

import { rejection, topFrame } from '../thrown';

it.each<[string, () => unknown]>([
  ['`act` expects a function, but got a promise.', () => act(Promise.resolve() as never)],
  ['`waitFor` expects a function, but got the number 1.', () => waitFor(1 as never)],
  ['`{ timeout: 2000 }`, but got the number 5000.', () => waitFor(() => {}, 5000 as never)],
  ['`timeout` must be a number of milliseconds', () => waitFor(() => {}, { timeout: -1 })],
  ['are already removed.', () => waitForElementToBeRemoved(null)],
])("says at the test's line: %s", async (message, call) => {
  const error = await rejection(Promise.resolve().then(call));
  expect(error.message).toContain(message);
  expect(topFrame(error)).toContain(__filename);
});
