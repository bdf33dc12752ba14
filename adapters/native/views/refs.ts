/** Makes a ref on a `View`, a `ScrollView` and the like work. The preset gives a class of mocks. */
import { instancesWithRef } from '#core';
import type { HostNode, Props } from 'furrow';

import { refOf } from '../host-ref';
import { isScrollView } from '../host-types';
import { isMock, type Method } from '../modules';
import { takeCommands } from './commands';
import { MEASURES, viewsByRef } from './measure';
import { behindMock, define } from './mock-methods';
import { SCROLLS } from './scroll-commands';

type Answers = Record<string, (view: HostNode, ...args: never[]) => void>;

/** What React needs of an instance. */
const RESERVED = /^(constructor|context|forceUpdate|props|refs|render|setState|state|updater)$/;

export function equipRefs(view: HostNode): void {
  for (const ref of instancesWithRef(view)) {
    if (viewsByRef.has(ref) || !isMock(Reflect.get(ref, 'measure'))) continue;
    viewsByRef.set(ref, view);
    takeCommands(ref);
    answer(ref, view, isScrollView(view) ? { ...MEASURES, ...SCROLLS } : MEASURES);

    const given = view.platform.getRef?.(view);
    if (given !== refOf(view)) layOver(ref, given);
  }
}

function answer(ref: object, view: HostNode, answers: Answers): void {
  for (const [name, run] of Object.entries(answers)) {
    const mock: unknown = Reflect.get(ref, name);
    if (!isMock(mock)) continue;
    // A mock that the test has given a body calls back by itself.
    const own: Method = (...args) => (hasBody(mock) ? undefined : run(view, ...args));
    define(ref, name, behindMock(mock, own));
  }
}

function hasBody(mock: Method & { getMockImplementation?: () => unknown }): boolean {
  return mock.getMockImplementation?.() !== undefined;
}

/**
 * React gives a class's ref its instance, and `Animated` needs it to be one. So what `mockRef` gave
 * goes on the instance, member by member.
 */
function layOver(ref: object, given: unknown): void {
  if (typeof given !== 'object' || given === null) return;
  for (const name of memberNames(given)) {
    if (!RESERVED.test(name)) define(ref, name, (given as Props)[name]);
  }
}

/** With those of its classes, but not those that every object has. */
function memberNames(object: object): string[] {
  const above = Object.getPrototypeOf(object) as object | null;
  const inherited = above && Object.getPrototypeOf(above) ? memberNames(above) : [];
  return [...Object.getOwnPropertyNames(object), ...inherited];
}
