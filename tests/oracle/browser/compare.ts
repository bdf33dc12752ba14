/** Runs the recorded cases through an entry point. */
import * as furrow from 'furrow/dom';
import * as matchers from 'furrow/matchers';

import { cases } from './cases';
import { answers } from './chromium.json';
import { furrowDriver } from './in-furrow';
import { pageCases } from './page-cases';

export const chromium: Record<string, unknown> = answers;
export const names = Object.keys(cases);

export function answerOf(entry: any, caseName: string): Promise<unknown> {
  const { ui, ask } = cases[caseName]!;
  const log: string[] = [];
  const { container } = entry.render(ui((note) => void log.push(note)));
  const context = { isNot: false, equals: Object.is };
  const passes = (node: any, name: string, ...args: unknown[]) =>
    entry.matchers[name].call(context, node, ...args).pass;
  return ask(
    furrowDriver({ ...entry, passes }, (container.domNode ?? container).ownerDocument, log),
  );
}

/** Where jsdom's or happy-dom's own DOM answers a script, and not as a browser does. */
function isEnvironmentsOwn(name: string): boolean {
  if (name in pageCases) return true;
  if ('happyDOM' in globalThis && /^(Tab into a `textarea`|Arrows on a number)/.test(name))
    return true;
  return /^A (hidden or inert element|selected option that is disabled)/.test(name);
}

export function holdFurrowToChromium(isPageAsBrowser: boolean): void {
  it.each(names.filter((name) => isPageAsBrowser || !isEnvironmentsOwn(name)))(
    'furrow/dom is as Chromium: %s',
    async (name) => {
      expect(await answerOf({ ...furrow, matchers }, name)).toEqual(chromium[name]);
    },
  );
}
