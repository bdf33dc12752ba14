/** The kinds of element type, and the names by which Enzyme prints and finds them. */
import type { Props } from './nodes';
import { IS_REACT_18 } from './private-fields';

/** The public fields of a function, a class, or the object that `memo` or `forwardRef` returns. */
export interface Component {
  $$typeof?: symbol;
  displayName?: string;
  name?: string;
  defaultProps?: Props;
  contextType?: unknown;
  contextTypes?: Props;
  childContextTypes?: Props;
  prototype?: { isReactComponent?: unknown };
  type?: unknown;
  compare?: ((before: Props, after: Props) => boolean) | null;
  render?: (props: Props, ref: unknown) => unknown;
}

/** React 19's context is its own provider. */
const KINDS: Record<string, string> = {
  'react.context': IS_REACT_18 ? 'ContextConsumer' : 'ContextProvider',
  'react.provider': 'ContextProvider',
  'react.consumer': 'ContextConsumer',
  'react.forward_ref': 'ForwardRef',
  'react.memo': 'Memo',
  'react.lazy': 'lazy',
  'react.portal': 'Portal',
  'react.fragment': 'Fragment',
  'react.strict_mode': 'StrictMode',
  'react.profiler': 'Profiler',
  'react.suspense': 'Suspense',
  'react.suspense_list': 'SuspenseList',
  'react.activity': 'Activity',
  'react.view_transition': 'ViewTransition',
};

export const fieldsOf = (type: unknown): Component => Object(type) as Component;

/** `host`, `class`, `function`, or a name from the table. Nothing for what React cannot render. */
export function kindOf(type: unknown): string | undefined {
  const { prototype, $$typeof } = fieldsOf(type);
  if (typeof type === 'string') return 'host';
  if (typeof type === 'function') return prototype?.isReactComponent ? 'class' : 'function';
  const mark = typeof type === 'symbol' ? type : $$typeof;
  return typeof mark === 'symbol' ? KINDS[mark.description ?? ''] : undefined;
}

export function withoutMemo(type: unknown): unknown {
  return kindOf(type) === 'Memo' ? withoutMemo(fieldsOf(type).type) : type;
}

export function nameOf(type: unknown): string {
  if (typeof type === 'string') return type;
  const { displayName, name, render, type: inner } = fieldsOf(type);
  const kind = kindOf(type);
  if (kind === 'Memo') return displayName || `Memo(${nameOf(inner)})`;
  if (kind === 'ForwardRef')
    return displayName || (nameOf(render) ? `${kind}(${nameOf(render)})` : kind);
  if (kind && typeof type !== 'function') return kind;
  // A plain object is what a mocked import of an image often is.
  return displayName || name || (type && !kind ? Object.prototype.toString.call(type) : '');
}
