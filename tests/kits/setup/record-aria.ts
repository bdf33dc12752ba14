/**
 * For `tests/oracle/aria/compare.ts`. After each user action, this writes down the page, with its
 * style sheets and with Furrow's ARIA snapshot, so that Chromium can be shown the same.
 */
import { appendFileSync } from 'node:fs';
import { basename } from 'node:path';

import { elementOf, nodeOf, type Element as Handle } from 'furrow';
import { userEvent } from 'furrow/dom';

const STATE: Record<string, string[]> = {
  input: ['value', 'checked', 'indeterminate'],
  option: ['selected'],
  textarea: ['value'],
};

function markupOf(node: Node): unknown[] {
  if (node.nodeType === 3) return [node.nodeValue];
  const element = node as HTMLInputElement;
  if (node.nodeType !== 1 || /^(script|style)$/.test(element.localName)) return [];

  const names = element.type === 'file' ? [] : (STATE[element.localName] ?? []);
  const props = {
    ...Object.fromEntries(
      element.getAttributeNames().map((name) => [name, element.getAttribute(name)]),
    ),
    state: Object.fromEntries(names.map((name) => [name, Reflect.get(element, name)])),
  };
  return [[element.localName, props, ...Array.from(node.childNodes).flatMap(markupOf)]];
}

const seen = new Set<string>();

function record(): void {
  const snapshot = (elementOf(nodeOf(document.body, 'record')) as Handle).ariaSnapshot();
  if (seen.has(snapshot)) return;
  seen.add(snapshot);

  const { testPath = '', currentTestName } = expect.getState();
  const rules = Array.from(document.styleSheets).flatMap((sheet) => Array.from(sheet.cssRules));
  const page = {
    css: rules.map(({ cssText }) => cssText).join('\n'),
    body: markupOf(document.body)[0],
  };
  const name = `${basename(testPath, '.test.tsx')}: ${currentTestName}`;
  appendFileSync(process.env['ARIA_RECORD']!, `${JSON.stringify({ name, page, snapshot })}\n`);
}

const { setup } = userEvent;
jest.spyOn(userEvent, 'setup').mockImplementation((...options) => {
  const user = setup(...options);
  return new Proxy({} as typeof user, {
    get:
      (_, action: string) =>
      async (...args: unknown[]) => {
        await Reflect.get(user, action)(...args);
        record();
      },
  });
});
