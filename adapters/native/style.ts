import type { Props } from 'furrow';

/** What `StyleSheet.flatten` gives. Loading React Native for it would slow every test file. */
export function flattenStyle(style: unknown): Props {
  if (typeof style !== 'object' || style === null) return {};
  return Array.isArray(style)
    ? (Object.assign({}, ...style.map(flattenStyle)) as Props)
    : (style as Props);
}

/** One property of an element's style. */
export function styleOf({ style }: Props, name: string): unknown {
  return style ? flattenStyle(style)[name] : undefined;
}
