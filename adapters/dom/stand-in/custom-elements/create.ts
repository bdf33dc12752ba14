/** What `createElement` does for a tag that may be defined: DOM, "create an element". */
import type { HostNode } from 'furrow';

import { findElement } from '../../page';
import { reportException } from '../events/travel';
import { attributeNames } from '../model/attributes';
import { documentOf } from '../model/documents';
import { hasFollowers } from '../model/followers';
import { asOneCall } from '../model/reactions';
import { peek, stateOf } from '../model/state';
import { definitionFor, notSupported } from './definitions';
import { tryUpgrade } from './lifecycle';
import type { Definition } from './state';

function construct({ Class, name, document }: Definition): HostNode {
  const node = findElement(new Class());
  const subject = `The constructor of <${name}>`;
  if (!node || !peek(node).custom) throw new TypeError(`${subject} returned another object.`);
  const faults = {
    attributes: attributeNames(node).length > 0,
    'child nodes': node.firstChild,
    'element parent': node.parent,
    'element owner document': documentOf(node) !== document,
    'element local name': node.type !== name,
  };
  const [fault] = Object.entries(faults).find(([, isThere]) => isThere) ?? [];
  if (!fault) return node;
  throw notSupported(`Unexpected ${fault}. ${subject} must leave that to \`connectedCallback\`.`);
}

/** Gives the element to use in place of `plain`, which has just been made. */
export function customized(plain: HostNode, options?: ElementCreationOptions | string): HostNode {
  const is = typeof options === 'object' ? options?.is : undefined;
  if (is !== undefined) stateOf(plain).is = String(is);
  const definition = hasFollowers() ? definitionFor(plain) : undefined;
  if (!definition) return plain;
  if (definition.name !== definition.tag) {
    asOneCall(() => tryUpgrade(plain));
    return plain;
  }
  try {
    return construct(definition);
  } catch (error) {
    reportException(error);
    stateOf(plain).custom = { definition: undefined, isConstructed: false };
    return plain;
  }
}
