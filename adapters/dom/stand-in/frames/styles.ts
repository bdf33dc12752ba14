/** A frame's sheets style its document alone, and the page's do not reach into it. */
import { sharedState } from '#core';
import type { HostNode } from 'furrow';

import { documentOf } from '../model/documents';
import { peek } from '../model/state';
import { RuleIndex } from '../styles/rule-index';
import { sheetsIn, sheetsVersion } from '../styles/sheets';

const indexes = sharedState(
  'dom.frameRules',
  () => new WeakMap<HostNode, { version: number; index: RuleIndex }>(),
);

/** The rules of the frame that an element is in, if it is in one. */
export function frameRulesFor(node: HostNode): RuleIndex | undefined {
  const [document, version] = [documentOf(node), sheetsVersion()];
  if (!peek(document).frame) return undefined;
  if (indexes.get(document)?.version !== version) {
    indexes.set(document, { version, index: new RuleIndex(() => sheetsIn(document)).update() });
  }
  return indexes.get(document)?.index;
}
