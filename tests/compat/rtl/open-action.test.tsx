/** @jest-environment jsdom */
import { cleanup, render } from 'furrow/compat/rtl';
import userEvent from 'furrow/compat/user-event';

test('an action that its test leaves waiting for a frame ends, so that React warns again', async () => {
  render(<button />);
  requestAnimationFrame(() => {});
  const action = userEvent.tab();
  cleanup();

  await action;
  expect(globalThis).toHaveProperty('IS_REACT_ACT_ENVIRONMENT', true);
}, 10_000);
