export const PRESS_HANDLERS = ['onPressIn', 'onPress', 'onLongPress', 'onPressOut'];
export const INPUT_HANDLERS = [
  'onPressIn',
  'onPressOut',
  'onFocus',
  'onKeyPress',
  'onChange',
  'onChangeText',
  'onSelectionChange',
  'onContentSizeChange',
  'onSubmitEditing',
  'onEndEditing',
  'onBlur',
];
export const SCROLL_HANDLERS = [
  'onContentSizeChange',
  'onScrollBeginDrag',
  'onScroll',
  'onScrollEndDrag',
  'onMomentumScrollBegin',
  'onMomentumScrollEnd',
];

/** Props that record each call of these handlers. */
export function eventLog(handlers: string[]) {
  const calls: [name: string, ...args: any[]][] = [];
  const entries = handlers.map((name) => [name, (...args) => void calls.push([name, ...args])]);
  return {
    props: Object.fromEntries(entries) as object,
    calls,
    names: () => calls.map(([name]) => name).join(' '),
    /** The first argument of each call of one handler. */
    of: (handler: string) => calls.filter(([name]) => name === handler).map((call) => call[1]),
  };
}
