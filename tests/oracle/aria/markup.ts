import { createElement, type ReactElement } from 'react';

export type Props = Record<string, unknown>;

/** Elements as plain data, which can be stored and sent to a browser. */
export type Markup = string | [tag: string, props: Props, ...children: Markup[]];

export function toElement(markup: Markup): ReactElement {
  if (typeof markup === 'string') return markup as never;
  const [name, props, ...children] = markup;
  return createElement(name, props, ...children.map(toElement));
}
