/** The set-up file through which `furrow/environment` makes the page, inside the sandbox. */
import { mockDocument } from '../dom';
import { PAGE_REQUEST } from './page-request';

// After a file that failed to load, Jest skips the teardown, and this file stays in the list.
if (PAGE_REQUEST in globalThis) mockDocument();

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
