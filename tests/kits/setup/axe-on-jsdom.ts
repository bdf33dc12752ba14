/** Runs axe on this page, and on a copy of it in a jsdom of its own, so that the two can be compared. */
import { runInThisContext } from 'node:vm';

import axe from 'axe-core';

/** Node loads jsdom itself: the runner's loader is slower, and would show it this page's globals. */
const { JSDOM, VirtualConsole } = runInThisContext('process')
  .getBuiltinModule('module')
  .createRequire(expect.getState().testPath)('jsdom');

const oracle = new JSDOM('<!DOCTYPE html>', {
  url: location.href,
  runScripts: 'outside-only',
  pretendToBeVisual: true,
  virtualConsole: new VirtualConsole(),
}).window;
oracle.eval(axe.source);
afterAll(() => oracle.close());

const STATE: Record<string, string[]> = {
  input: ['value', 'checked', 'indeterminate'],
  option: ['selected'],
  textarea: ['value'],
};

/** Node by node, since a parser would mend the nesting that React allows. */
function fill(copy: Element, element: Element): Element {
  for (const name of copy.getAttributeNames()) copy.removeAttribute(name);
  for (const { name, value } of element.attributes) copy.setAttribute(name, value);
  const { sheet } = element as HTMLStyleElement;
  if (sheet) copy.append(Array.from(sheet.cssRules, ({ cssText }) => cssText).join('\n'));
  else copy.replaceChildren(...Array.from(element.childNodes, copyOf));
  for (const name of STATE[element.localName] ?? []) {
    const value = Reflect.get(element, name);
    const isFakePath = name === 'value' && element.matches('[type=file]');
    if (!isFakePath && Reflect.get(copy, name) !== value) Reflect.set(copy, name, value);
  }
  return copy;
}

function copyOf(node: Node): Node {
  if (node instanceof Element) {
    return fill(oracle.document.createElementNS(node.namespaceURI, node.localName), node);
  }
  return oracle.document[node instanceof Text ? 'createTextNode' : 'createComment'](node.nodeValue);
}

/** A line for each rule and node. What passed counts too: a rule that skips a node is a difference. */
function linesOf(results: axe.AxeResults): string[] {
  return (['violations', 'incomplete', 'passes'] as const).flatMap((kind) =>
    Array.from(results[kind]).flatMap(({ id, nodes }) => [
      `${kind} ${id}`,
      ...nodes.map(({ target, any, all, none }) => {
        const checks = [...any, ...all, ...none].map((check) => `${check.id}: ${check.message}`);
        return `${kind} ${id} at ${target.join(' ')}: ${checks.join('; ')}`;
      }),
    ]),
  );
}

/** Returns the ids of the rules that are violated. */
export async function expectAxeToAgree(): Promise<string[]> {
  fill(oracle.document.documentElement, document.documentElement);
  const ours = await axe.run(document);
  // On either page, axe's own `elementsFromPoint` fails half way, and leaves this rule behind.
  for (const style of document.querySelectorAll('style')) {
    if (style.textContent === '* { pointer-events: all }') style.remove();
  }
  expect(linesOf(ours)).toEqual(linesOf(await oracle.axe.run(oracle.document)));
  return ours.violations.map(({ id }) => id);
}
