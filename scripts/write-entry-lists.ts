/** `npm run entries`: writes the entry points of `build/entries.ts` into package.json. */
import { writeFileSync } from 'node:fs';

import manifest from '../package.json';
import { entryLists } from './build/entry-lists';

writeFileSync('package.json', `${JSON.stringify({ ...manifest, ...entryLists }, null, 2)}\n`);
