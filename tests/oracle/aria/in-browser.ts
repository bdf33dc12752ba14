/** Runs in Chromium, and fills its page. */
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

import { toElement, type Markup } from './markup';

function clear(): void {
  document.head.replaceChildren();
  document.body = document.createElement('body');
}

/** With the real React DOM. */
export function render(markup: Markup): void {
  clear();
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() => root.render(toElement(markup)));
}

/** A page as `tests/kits/setup/record-aria.ts` recorded it. */
export function rebuild({ css, body }: { css: string; body: Markup }): void {
  clear();
  document.head.appendChild(document.createElement('style')).textContent = css;
  document.body = build(body, false) as HTMLElement;
}

function build(markup: Markup, inSvg: boolean): Node {
  if (typeof markup === 'string') return document.createTextNode(markup);
  const [tag, { state, ...attributes }, ...children] = markup;
  const isSvg = inSvg || tag === 'svg';
  const element = document.createElementNS(
    `http://www.w3.org/${isSvg ? '2000/svg' : '1999/xhtml'}`,
    tag,
  );
  for (const [name, value] of Object.entries(attributes))
    element.setAttribute(name, value as string);
  element.append(...children.map((child) => build(child, isSvg)));
  return Object.assign(element, state);
}
