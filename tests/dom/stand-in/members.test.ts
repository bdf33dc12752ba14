// The snapshot is the list of the stand-in's members, beside jsdom's. `npm run members` rewrites it.
import { mockDocument } from 'furrow/dom';

import recorded from '../../../adapters/dom/stand-in/window/jsdom-members.json';
import { listMembers, openJsdom, samplesOf } from './list-members';

const ofJsdom = listMembers(openJsdom());

// Which of jsdom's globals Node has depends on its version, so those are not compared.
const OF_LATER_NODES =
  /^(CloseEvent|ErrorEvent|Navigator|navigator|Storage|localStorage|sessionStorage|WebSocket)$/;
const ofNode = new Set(Object.getOwnPropertyNames(globalThis));
const isCompared = (name: string) => !ofNode.has(name) && !OF_LATER_NODES.test(name);

mockDocument();

test("the errors for missing members know the installed jsdom's", () => {
  const { window: _, ...ofNodes } = ofJsdom;
  for (const [owner, names] of Object.entries(ofNodes)) {
    expect([owner, recorded[owner as keyof typeof recorded]]).toEqual([owner, names.join(' ')]);
  }
});

test("the stand-in's members, beside jsdom's", () => {
  const [samples, ours] = [samplesOf(window), listMembers(window)];
  const lines = Object.entries(ofJsdom).flatMap(([owner, all]) => {
    const compared = (names: string[]) => (owner === 'window' ? names.filter(isCompared) : names);
    const groups = {
      has: compared(all).filter((name) => name in samples[owner]),
      lacks: compared(all).filter((name) => !(name in samples[owner])),
      adds: compared(ours[owner]).filter((name) => !all.includes(name)),
    };
    return Object.entries(groups).flatMap(([verb, names]) =>
      (names.join(' ').match(/\S.{0,79}(?= |$)/g) ?? []).map((line) => `${owner} ${verb}: ${line}`),
    );
  });
  expect(lines.join('\n')).toMatchSnapshot();
});
