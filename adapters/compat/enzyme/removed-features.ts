/** Says so when a test leans on what React 19 removed. */
import { fieldsOf, kindOf, nameOf, withoutMemo } from './element-types';
import type { Props } from './nodes';
import { IS_REACT_18 } from './private-fields';

const list = (names: string[]): string => names.map((name) => `\`${name}\``).join(', ');
const label = (type: unknown): string => `<${nameOf(type) || 'Component'}>`;

/** The message for a function whose `defaultProps` would have filled in a prop. */
export function lostDefaults(type: unknown, props: Props): string | undefined {
  if (IS_REACT_18 || typeof type === 'string' || kindOf(type) === 'class') return undefined;
  const inner = withoutMemo(type);
  const defaults: Props = {
    ...(kindOf(inner) !== 'class' && fieldsOf(inner).defaultProps),
    ...fieldsOf(type).defaultProps,
  };
  // A styled component reads its default theme itself.
  if ('styledComponentId' in fieldsOf(inner)) delete defaults.theme;
  const lost = Object.keys(defaults).filter(
    (name) => props[name] === undefined && defaults[name] !== undefined,
  );
  if (lost.length === 0) return undefined;
  return (
    `React 19 removed the \`defaultProps\` of function components, so ${label(type)} has no ` +
    `${list(lost)}. Use default parameters.`
  );
}

/** The message for a component that asks, by `contextTypes`, for something that the test offers. */
export function lostContext(type: unknown, offered: Props | undefined): string | undefined {
  const { contextType, contextTypes = {} } = fieldsOf(withoutMemo(type));
  if (IS_REACT_18 || contextType || !offered) return undefined;
  const lost = Object.keys(contextTypes).filter((name) => name in offered);
  if (lost.length === 0) return undefined;
  return (
    `React 19 removed legacy context, so it never gives ${label(type)} the ${list(lost)} of its ` +
    "`contextTypes`. Use `createContext`, and pass the provider as Enzyme's `wrappingComponent`."
  );
}

export function lostRef(props: Props): string | undefined {
  if (IS_REACT_18 || typeof props.ref !== 'string') return undefined;
  return `React 19 removed string refs, such as ref="${props.ref}". Use \`createRef\` or a callback.`;
}

const told = new WeakMap<object, string[]>();

/** For a loss that the test may survive. As with React's own warnings, once is enough. */
export function tellOfLosses(type: unknown, props: Props, offered?: Props): void {
  for (const message of [lostDefaults(type, props), lostContext(type, offered)]) {
    if (message === undefined || told.get(type as object)?.includes(message)) continue;
    told.set(type as object, [...(told.get(type as object) ?? []), message]);
    console.error(message);
  }
}

/** Adds the losses that may have caused a crash to its message. */
export function explain(error: unknown, messages: (string | undefined)[]): unknown {
  const { message, stack } = Object(error) as Partial<Error>;
  if (typeof message !== 'string') return error;
  const notes = new Set(messages.filter((each) => each && !message.includes(each)));
  const whole = [message, ...notes].join('\n\n');
  Reflect.set(error as Error, 'message', whole);
  Reflect.set(
    error as Error,
    'stack',
    stack?.replace(message, () => whole),
  );
  return error;
}
