/** A browser focuses the first invalid control of a form that it will not submit. jsdom and happy-dom do not. */
import { focus } from '../events/emit';
import { isFocusable } from '../html/focusable';
import { viewOf } from './nodes';
import { listen } from '../events/unspied';

/** `attempt` tries to submit a form, and gives `false` if a handler called that off. */
export function focusingInvalid(window: Window, attempt: () => boolean): void {
  const heard: Event[] = [];
  const hear = (event: Event): void => void heard.push(event);
  const stops = ['invalid', 'submit'].map((type) => listen(window, type, hear));
  try {
    if (!attempt() || heard.some(({ type }) => type === 'submit')) return;
  } finally {
    for (const stop of stops) stop();
  }
  const reported = heard.filter((event) => !event.defaultPrevented);
  const first = reported.map(({ target }) => viewOf(target as Element)).find(isFocusable);
  if (first) focus(first);
}
