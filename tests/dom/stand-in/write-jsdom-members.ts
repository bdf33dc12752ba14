// Writes the names that the error for a missing member is checked against: `npm run members`.
import { writeFileSync } from 'node:fs';

import { listMembers, openJsdom } from './list-members';

const lists = Object.entries(listMembers(openJsdom())).map(([owner, names]) => [
  owner,
  names.join(' '),
]);
writeFileSync(
  'adapters/dom/stand-in/window/jsdom-members.json',
  `${JSON.stringify(Object.fromEntries(lists), null, 2)}\n`,
);
