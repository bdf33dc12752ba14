/** Upgrades elements, and calls their callbacks: HTML, "Custom element reactions". */
import type { HostChild, HostNode } from 'furrow';

import { reportException } from '../events/travel';
import { attributesOf, getAttribute } from '../model/attributes';
import type { Follower } from '../model/followers';
import { afterCall } from '../model/reactions';
import { standInOf } from '../model/stand-in-of';
import { peek, stateOf } from '../model/state';
import { isInDocument, withAllInside } from '../shadow/trees';
import { definitionFor, notSupported } from './definitions';
import type { CallbackName, Custom, Definition } from './state';

/** Each element has a queue, so that its reactions keep their order whichever call runs them. */
function enqueue(node: HostNode, reaction: () => void): void {
  const queue = (stateOf(node).reactions ??= []);
  queue.push(reaction);
  afterCall(() => {
    while (queue.length > 0) {
      try {
        queue.shift()?.();
      } catch (error) {
        reportException(error);
      }
    }
  });
}

function callbackOf(node: HostNode, name: CallbackName, args: unknown[] = []): (() => void)[] {
  const callback = peek(node).custom?.definition?.callbacks[name];
  return callback ? [() => void Reflect.apply(callback, standInOf(node), args)] : [];
}

function call(node: HostNode, name: CallbackName, args?: unknown[]): void {
  for (const reaction of callbackOf(node, name, args)) enqueue(node, reaction);
}

function isCustom(node: HostNode): boolean {
  return peek(node).custom?.isConstructed ?? false;
}

function upgrade(node: HostNode, definition: Definition): void {
  const state = stateOf(node);
  if (state.custom) return;
  const custom: Custom = (state.custom = { definition, isConstructed: false });
  // These wait in the element's queue, which is being run, until the constructor is done.
  for (const [name, value] of attributesOf(node)) {
    if (!definition.observed.includes(name)) continue;
    state.reactions?.push(
      ...callbackOf(node, 'attributeChangedCallback', [name, null, value, null]),
    );
  }
  if (isInDocument(node)) state.reactions?.push(...callbackOf(node, 'connectedCallback'));

  definition.upgrading.push(node);
  try {
    if (state.shadow && definition.disabled.includes('shadow')) {
      throw notSupported(`<${definition.name}> has a shadow root, which its class disables.`);
    }
    if (new definition.Class() !== standInOf(node)) {
      throw new TypeError(`The constructor of <${definition.name}> returned another object.`);
    }
    custom.isConstructed = true;
  } catch (error) {
    custom.definition = undefined;
    state.reactions?.splice(0);
    throw error;
  } finally {
    definition.upgrading.pop();
  }
}

export function tryUpgrade(node: HostNode): void {
  const definition = peek(node).custom ? undefined : definitionFor(node);
  if (definition) enqueue(node, () => upgrade(node, definition));
}

export function upgradeAll(top: HostChild): void {
  withAllInside(top).forEach(tryUpgrade);
}

export const customFollower: Follower = {
  name: 'custom elements',
  onChild(parent, child) {
    if (child.isText || !isInDocument(parent)) return;
    const isAdded = child.parent === parent;
    for (const node of withAllInside(child)) {
      if (isCustom(node)) call(node, isAdded ? 'connectedCallback' : 'disconnectedCallback');
      else if (isAdded) tryUpgrade(node);
    }
  },
  watches: isCustom,
  onAttribute(node, name, old) {
    if (!peek(node).custom?.definition?.observed.includes(name)) return;
    call(node, 'attributeChangedCallback', [name, old, getAttribute(node, name), null]);
  },
  onCreate: upgradeAll,
  onAdopt(top, from, to) {
    for (const node of withAllInside(top).filter(isCustom)) {
      call(node, 'adoptedCallback', [standInOf(from), standInOf(to)]);
    }
  },
};
