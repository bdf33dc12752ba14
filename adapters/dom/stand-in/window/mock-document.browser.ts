/** A browser has a document, so there is nothing to lend it. */
import type { MockDocumentResult } from './mock-document';

export function mockDocument(): MockDocumentResult {
  return { restore() {} };
}
