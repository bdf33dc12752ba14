/** React DOM listens for an event that does not bubble only on the tags that can send it. */
import type { HostNode } from 'furrow';
import { version } from 'react';

import { words } from '../../html/words';

const MEDIA_EVENTS = `abort canplay canplaythrough durationchange emptied encrypted ended loadeddata
  loadedmetadata loadstart pause play playing progress ratechange resize seeked seeking stalled
  suspend timeupdate volumechange waiting`;

const TAGS_BY_EVENTS = {
  [MEDIA_EVENTS]: 'audio video',
  'cancel close': 'dialog',
  error: 'audio embed image img link source video',
  invalid: 'input select textarea',
  load: 'embed iframe image img link object source',
};

const IN_REACT_18 = {
  'beforetoggle scrollend transitioncancel transitionrun transitionstart': '',
  load: 'embed iframe image img link object',
};

const TAGS = new Map(
  Object.entries({ ...TAGS_BY_EVENTS, ...(version.startsWith('18.') && IN_REACT_18) }).flatMap(
    ([types, tags]) => Array.from(words(types), (type) => [type, words(tags)] as const),
  ),
);

export function isListenedFor(type: string, target: HostNode): boolean {
  return TAGS.get(type)?.has(target.type) ?? true;
}
