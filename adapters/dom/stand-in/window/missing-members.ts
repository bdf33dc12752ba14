/** Notices the members that a test asks for, which jsdom has and the stand-in lacks. */
import { perTest, type HostChild } from 'furrow';

import { HOST } from '../../page';
import { UNLISTED_MEMBERS } from '../nodes/unlisted';
import JSDOM_MEMBERS from './jsdom-members.json';

export interface Member {
  /** Such as `document`, `element` or `<input>`. */
  readonly owner: string;
  readonly name: string;
}

const OWNERS: Record<string, string | undefined> = {
  '#window': 'window',
  '#document': 'document',
  '#document-fragment': 'fragment',
};

/** The names that this test read in vain, the latest last, each with what it asked: a node, or the name of another object. */
const misses = perTest('dom.missedMembers', () => new Map<string, HostChild | string>());

export function isInJsdom({ owner, name }: Member): boolean {
  const names = (JSDOM_MEMBERS as Record<string, string | undefined>)[owner];
  return names !== undefined && ` ${names} `.includes(` ${name} `);
}

/**
 * Puts a proxy at the end of a prototype chain, where only a failed look-up arrives. The look-up
 * still fails, so `in` and `typeof` say no, and a library that checks first takes its other path.
 * `name` is for an object that is no node.
 */
export function watchForMisses(root: object, name?: string): void {
  const end = new Proxy(Object.create(Object.getPrototypeOf(root) as object) as object, {
    get(own, key, receiver: { [HOST]?: HostChild }): unknown {
      if (typeof key === 'symbol' || key in own) return Reflect.get(own, key, receiver);
      const host = receiver[HOST];
      if (host && key in UNLISTED_MEMBERS) return Reflect.get(UNLISTED_MEMBERS, key, receiver);
      const asked = name ?? host;
      if (asked) {
        misses().delete(key);
        misses().set(key, asked);
      }
      return undefined;
    },
    set: (own, key, value, receiver) =>
      Reflect.set(!name && key in UNLISTED_MEMBERS ? UNLISTED_MEMBERS : own, key, value, receiver),
  });
  Object.setPrototypeOf(root, end);
}

function ownersOf(host: HostChild | string): string[] {
  if (typeof host === 'string') return [host];
  if (host.isText) return ['text'];
  const owner = OWNERS[host.type];
  return owner ? [owner] : [`<${host.type}>`, 'element'];
}

/** What this test has missed so far, the latest first. */
export function missedMembers(): Member[] {
  return [...misses()].toReversed().flatMap(
    ([name, host]) =>
      ownersOf(host)
        .map((owner) => ({ owner, name }))
        .find(isInJsdom) ?? [],
  );
}
