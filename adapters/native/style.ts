import { describeValue, type HostNode, type Inspector, misuse, type Props } from 'furrow';

export type StyleReader = (view: HostNode) => Props;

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

/** An inspector's `styles`, for one way to read a view's. */
export function stylesBy(readStyle: StyleReader): Required<Inspector>['styles'] {
  return (view, expected) => {
    if (typeof expected !== 'object' || expected === null) {
      throw misuse(
        `On React Native, \`toHaveStyle\` expects an object or an array of them, but got ${describeValue(expected)}.`,
      );
    }
    return { actual: readStyle(view), expected: flattenStyle(expected) };
  };
}
