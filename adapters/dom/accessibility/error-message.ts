import type { HostNode } from 'furrow';

import { tokensOf } from '../html/attributes';
import { textContentOf } from '../html/text-content';
import { DocumentIndex } from './document-index';
import { isMarkedInvalid } from './states';

/** The text that `aria-errormessage` leads to. It only applies to an element that is marked invalid. */
export function errorMessageOf(node: HostNode): string | undefined {
  if (!isMarkedInvalid(node)) return undefined;
  const index = new DocumentIndex();
  const messages = tokensOf(node, 'aria-errormessage').flatMap(
    (id) => index.elementById(node, id) ?? [],
  );
  return messages.map(textContentOf).join(' ').replace(/\s+/g, ' ').trim();
}
