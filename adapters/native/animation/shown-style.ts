/** The style that a view has on a device. An animation can change it without React. */
import { typeName } from '#core';
import { type HostNode, type Props, TestNode } from 'furrow';

import { flattenStyle } from '../style';
import { type Driver, watchNativeDriver } from './native-driver';

/** One of `Animated`'s values, or a node that is derived from some. */
interface AnimatedNode {
  __getValue(): unknown;
  __nativeTag?: number;
}

export function shownStyle(view: HostNode): Props {
  const style = flattenStyle(view.props['style']);
  if (view.props['jestAnimatedStyle']) return { ...style, ...byReanimated(view.props) };

  // `Animated` marks each of its views so.
  const driver = view.props['collapsable'] === false ? watchNativeDriver() : undefined;
  return driver?.isUsed ? { ...style, ...byNativeDriver(view, driver, style) } : style;
}

/** Under Jest, Reanimated writes each frame into a prop. A shared value in the style is read now. */
function byReanimated({ jestAnimatedStyle, jestInlineStyle }: Props): Props {
  const shared = Object.entries(flattenStyle(jestInlineStyle)).flatMap(([name, each]) => {
    const { _isReanimatedSharedValue: isShared, value } = Object(each) as Props;
    return isShared ? [[name, value] as const] : [];
  });
  return { ...Object.fromEntries(shared), ...(jestAnimatedStyle as { value?: Props }).value };
}

function byNativeDriver(view: HostNode, { values, running }: Driver, rendered: Props): Props {
  const moving = new Set(running.values());
  let isMoving = false;

  /** A copy of the node that computes from the driver's values, and leaves the real one alone. */
  const mirror = (node: AnimatedNode): AnimatedNode => {
    const copy = Object.create(node) as AnimatedNode;
    const tag = node.__nativeTag ?? -1;
    isMoving ||= moving.has(tag);
    if (values.has(tag)) Reflect.set(copy, '_value', values.get(tag));
    for (const [field, input] of Object.entries(node)) {
      if (field !== '_tracking' && isAnimated(input)) Reflect.set(copy, field, mirror(input));
    }
    return copy;
  };
  const read = (value: unknown): unknown =>
    isAnimated(value) ? mirror(value).__getValue() : value;

  const { opacity, transform } = writtenStyle(view);
  const shown: Record<string, unknown> = {};
  if (isAnimated(opacity)) {
    const atRest = read(opacity) as number;
    // On its way, it is transparent only if nothing says otherwise.
    shown['opacity'] = isMoving ? Math.max(atRest, rendered['opacity'] as number) : atRest;
  }
  if (Array.isArray(transform)) {
    shown['transform'] = (transform as Props[]).map((step) =>
      Object.fromEntries(Object.entries(step).map(([name, value]) => [name, read(value)])),
    );
  }
  return shown;
}

/** The style that was given to the `Animated` component around the view, with its nodes. */
function writtenStyle(view: HostNode): Props {
  for (let node = TestNode.of(view).parent; node && !node.host; node = node.parent) {
    if (typeName(node.type).startsWith('Animated(')) return flattenStyle(node.props['style']);
  }
  return {};
}

function isAnimated(value: unknown): value is AnimatedNode {
  return typeof (value as Partial<AnimatedNode> | null | undefined)?.__getValue === 'function';
}
