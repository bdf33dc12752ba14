/** In a browser, the test's frame takes the mocked size, so that layout and `@media` agree with it. */
import { listen } from '../events/unspied';
import { whenMocksEnd } from './loans';

const afterFrame = requestAnimationFrame;
let untoldChanges = 0;

// The mock sends its own `resize`, at once. The browser's would be a second, maybe in the next test.
listen(window, 'resize', (event) => {
  if (event.isTrusted && untoldChanges > 0) event.stopImmediatePropagation();
});

function restyle(frame: HTMLElement, size: { width: string; height: string }): void {
  untoldChanges += 1;
  afterFrame(() => (untoldChanges -= 1));
  Object.assign(frame.style, size);
  // To measure it has the outer page lay it out now.
  frame.getBoundingClientRect();
}

export function lendFrameSize(width: number, height: number): void {
  const frame = frameElement as HTMLElement | null;
  if (!frame) return;
  const before = { width: frame.style.width, height: frame.style.height };
  whenMocksEnd(() => restyle(frame, before));
  restyle(frame, { width: `${width}px`, height: `${height}px` });
}
