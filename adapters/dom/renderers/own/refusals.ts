/** The props that React DOM throws for. The messages are its own, since tests match them. */
import type { HostNode, Props } from 'furrow';
import { version } from 'react';

import { VOID_TAGS } from '../../stand-in/model/markup';
import { checkedName } from '../../stand-in/checks/names';

const isGiven = (value: unknown): boolean => value !== null && value !== undefined;
const isVoid = (tag: string): boolean => VOID_TAGS.has(tag) || tag === 'menuitem';

function refusalOfTextArea(props: Props, isNew: boolean): string | undefined {
  const { children, value, defaultValue, dangerouslySetInnerHTML } = props;
  if (isGiven(dangerouslySetInnerHTML)) {
    return '`dangerouslySetInnerHTML` does not make sense on <textarea>.';
  }
  if (!isNew || isGiven(value) || !isGiven(children)) return undefined;
  if (isGiven(defaultValue)) {
    return 'If you supply `defaultValue` on a <textarea>, do not pass children.';
  }
  const isSeveral = Array.isArray(children) && children.length > 1;
  return isSeveral ? '<textarea> can only have at most one child.' : undefined;
}

function refusalOfContent({ type, props }: HostNode): string | undefined {
  const { children, dangerouslySetInnerHTML: raw } = props;
  if ((isGiven(children) || isGiven(raw)) && isVoid(type)) {
    return `${type} is a void element tag and must neither have \`children\` nor use \`dangerouslySetInnerHTML\`.`;
  }
  if (!isGiven(raw)) return undefined;
  if (typeof raw !== 'object' || !('__html' in (raw as object))) {
    return (
      '`props.dangerouslySetInnerHTML` must be in the form `{__html: ...}`. ' +
      'Please visit https://react.dev/link/dangerously-set-inner-html for more information.'
    );
  }
  const hasHtml = isGiven((raw as Props)['__html']) || version.startsWith('18.');
  return hasHtml && isGiven(children)
    ? 'Can only set one of `children` or `props.dangerouslySetInnerHTML`.'
    : undefined;
}

function refusalOfStyle({ style }: Props): string | undefined {
  if (!isGiven(style) || typeof style === 'object') return undefined;
  return (
    'The `style` prop expects a mapping from style properties to values, not a string. ' +
    "For example, style={{marginRight: spacing + 'em'}} when using JSX."
  );
}

/** The tags that are valid, and take any children. Most elements need no other check. */
const plainTags = new Set<string>();

export function checkElement(node: HostNode, isNew: boolean): void {
  const { type, props } = node;
  let refusal = refusalOfStyle(props);
  if (!plainTags.has(type) || props['dangerouslySetInnerHTML'] !== undefined) {
    if (!isVoid(checkedName(type)) && type !== 'textarea') plainTags.add(type);
    refusal =
      (type === 'textarea' ? refusalOfTextArea(props, isNew) : undefined) ??
      refusalOfContent(node) ??
      refusal;
  }
  if (refusal) throw new Error(refusal);
  // So a component that changes its style object afterwards throws.
  if (props['style']) Object.freeze(props['style']);
}
