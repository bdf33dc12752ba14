import nodeConsole from 'node:console';

import { logOf, mocks } from './runner';

/** The list that gets what the page itself logs. Under Vitest, that goes to Node's own console. */
export function pageLog() {
  if (!process.env['VITEST']) return logOf('error');
  const messages: string[] = [];
  mocks
    .spyOn(nodeConsole, 'error')
    .mockImplementation((error) => void messages.push(String(error)));
  return messages;
}
