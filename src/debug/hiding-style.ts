import type { Props } from '../renderer/host-node';

/** Each property that can hide an element, with the values that do. */
const HIDES = new Map([
  ['display', /^none\b/i],
  ['visibility', /^(hidden|collapse)\b/i],
  ['contentVisibility', /^hidden\b/i],
  ['content-visibility', /^hidden\b/i],
  ['opacity', /^0+(\.0+)?(%|\s|!|$)/],
]);

/** The entries of a style that hide, if any do. A style is an object, a list of those, or CSS. */
export function hidingStyle(style: unknown): Props | undefined {
  const hiding = Object.entries(flat(style)).filter(
    ([name, value]) => typeof value !== 'object' && HIDES.get(name)?.test(String(value as string)),
  );
  return hiding.length > 0 ? Object.fromEntries(hiding) : undefined;
}

function flat(style: unknown): Props {
  if (typeof style === 'string') {
    const declarations = style.split(';').map((each) => each.split(':').map((part) => part.trim()));
    return Object.fromEntries(declarations) as Props;
  }
  try {
    return Object.assign({}, ...[style].flat(Infinity as 1)) as Props;
  } catch {
    // A getter or a proxy may throw.
    return {};
  }
}
