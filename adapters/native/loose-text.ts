import { isText, isTextInput } from './host-types';

/** The first sentence is the one that a device shows. */
export function checkText(text: string, type: string): void {
  if (isText({ type }) || isTextInput({ type })) return;

  const place = type ? `directly in a <${type}>` : 'at the root';
  const cure = /^(0|NaN)$/.test(text)
    ? 'If it comes from `count && …`, write `count > 0 && …`.'
    : 'Put a <Text> around it, or remove it.';
  throw new Error(
    `Text strings must be rendered within a <Text> component. ${JSON.stringify(text)} stands ${place}. ${cure}`,
  );
}
