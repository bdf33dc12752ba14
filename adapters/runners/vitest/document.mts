/** A set-up file for Vitest: the stand-in page, there before any import. */
import { afterAll, afterEach } from 'vitest';

import { openFilePage } from './file-page';

openFilePage({ afterAll, afterEach }, {});
