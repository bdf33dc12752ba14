/** `driver.ts` for Furrow's own renderer: the actions of `furrow/dom`, read by the same matchers. */
import '@testing-library/jest-dom';
import * as furrow from 'furrow/dom';
import type { ReactElement } from 'react';

export { act, cleanup, fireEvent, userEvent } from 'furrow/dom';

export function render(element: ReactElement) {
  const { container, rerender } = furrow.render(element);
  return { container: container.domNode, rerender };
}
