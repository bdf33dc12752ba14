import { catchUp } from 'furrow';

import { getConfig } from './config';
import { pageDocument } from './nodes';
import { library, printMarkup, type FormatOptions, type PrettyDOMOptions } from './print-markup';

type Printed = Element | Document | null;

/** The markup of a node, by default the body, as indented text. */
export function prettyDOM(dom?: Printed, maxLength?: number, options?: PrettyDOMOptions): string {
  const limit = typeof maxLength === 'number' ? maxLength : undefined;
  return printMarkup(dom || pageDocument().body, getConfig().defaultIgnore, limit, options);
}

export function logDOM(dom?: Printed, maxLength?: number, options?: PrettyDOMOptions): void {
  catchUp();
  console.log(prettyDOM(dom, maxLength, options));
}

/** `logDOM`, for one node or for each of several. */
export function debug(
  dom?: Printed | readonly Printed[],
  maxLength?: number,
  options?: PrettyDOMOptions,
): void {
  const nodes = (Array.isArray(dom) ? dom : [dom]) as Printed[];
  for (const node of nodes) logDOM(node, maxLength, options);
}

type Format = (value: unknown, options?: FormatOptions) => string;

interface PrettyFormat {
  readonly DEFAULT_OPTIONS: FormatOptions;
  readonly default: Format;
  readonly format: Format;
  readonly plugins: Record<string, object>;
}

/** The `pretty-format` package, which is loaded when a member is first read. */
export const prettyFormat = Object.defineProperties(
  {},
  Object.fromEntries(
    (['DEFAULT_OPTIONS', 'default', 'format', 'plugins'] as const).map((name) => [
      name,
      { enumerable: true, get: () => library()[name] },
    ]),
  ),
) as PrettyFormat;
