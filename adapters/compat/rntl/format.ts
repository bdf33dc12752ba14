/** Trees and elements as RNTL prints them. Suites store this text, colour codes and all. */
import { format, plugins, type NewPlugin } from 'pretty-format-30';

import { createJson } from '#core';
import type { JsonElement, Props, TestNode } from 'furrow';

import { flattenStyle } from '../../native/internal';

export interface FormatOptions {
  /** The props to print in place of an element's own. With `null`, all are printed. */
  mapProps?: ((props: Props) => Props) | null | undefined;
  compact?: boolean | undefined;
  highlight?: boolean | undefined;
}

const { ReactElement, ReactTestComponent } = plugins;

/** The props that queries and matchers read. */
const TELLING =
  /^(accessible|accessibility(ElementsHidden|Hint|Label|LabelledBy|Role|ViewIsModal)|alt|aria-(busy|checked|disabled|expanded|hidden|label|labelledby|modal|selected|value(max|min|now|text))|defaultValue|editable|importantForAccessibility|nativeID|placeholder|pointerEvents|role|testID|title|value)$/;

/** The entries that are not `undefined`, if there are any. */
export function definedEntries(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function tellingProps(props: Props): Props {
  const { display, opacity } = flattenStyle(props['style']);
  return {
    ...Object.fromEntries(Object.entries(props).filter(([name]) => TELLING.test(name))),
    accessibilityState: definedEntries(props['accessibilityState']),
    accessibilityValue: definedEntries(props['accessibilityValue']),
    style: definedEntries({
      ...(display === 'none' && { display }),
      ...(opacity === 0 && { opacity }),
    }),
  };
}

export function formatTree(
  json: unknown,
  { mapProps = tellingProps, compact = false, highlight = true }: FormatOptions = {},
): string {
  const mapping: NewPlugin = {
    test: ReactTestComponent.test,
    serialize: (element: JsonElement, ...rest) =>
      ReactTestComponent.serialize(
        { ...element, props: mapProps?.(element.props) ?? element.props },
        ...rest,
      ),
  };
  return format(json, {
    plugins: [mapping, ReactElement],
    printBasicPrototype: false,
    min: compact,
    highlight,
  });
}

/** One element, with its text if that is all that it holds. */
export function formatElement(node: TestNode | null): string {
  if (!node) return '(null)';
  const { children } = node.props;
  return formatTree(
    createJson(node.type as string, node.props, typeof children === 'string' ? [children] : null),
  );
}

/** Gives the least indented line this margin, and moves the others with it. */
export function indent(text: string, width: number): string {
  const margins = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  const least = margins.reduce((shortest, { length }) => Math.min(shortest, length), text.length);
  return text.replace(/^[ \t]*(?=\S)/gm, (margin) => ' '.repeat(width) + margin.slice(least));
}
