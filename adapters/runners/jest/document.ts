/** The set-up file through which `furrow/environment` makes the page, inside the sandbox. */
import { addAdvice } from '#core';

import { openPage } from '../page';
import { PAGE_REQUEST, type PageRequest } from '../page-request';

// After a file that failed to load, Jest skips the teardown, and this file stays in the list.
const request = Reflect.get(globalThis, PAGE_REQUEST) as PageRequest | undefined;
if (request) {
  request.onEnd = openPage(request.options)?.stop;
  request.onFailure = addAdvice;
}

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
