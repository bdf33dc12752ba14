import { errorAtCallSite } from 'furrow';

import { isBrief } from '../../../src/environment/brief';
import { pageDocument } from './nodes';
import { printMarkup } from './print-markup';

export const ELEMENT_ERROR = 'TestingLibraryElementError';

/** The error of a query: its message, and then the markup that was searched. */
export function elementError(message: string | null, container: Element, ignored: string): Error {
  // Only the error of a wait's last try is read. A fragment has no markup of its own.
  const shown = container ?? pageDocument().body;
  const isPrinted = !isBrief() && shown.nodeType !== 11;
  const markup = isPrinted && `Ignored nodes: comments, ${ignored}\n${printMarkup(shown, ignored)}`;
  const error = errorAtCallSite([message, markup].filter(Boolean).join('\n\n'));
  error.name = ELEMENT_ERROR;
  if (!isBrief()) error.stack = ELEMENT_ERROR + (error.stack ?? '').slice('Error'.length);
  return error;
}
