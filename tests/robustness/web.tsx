import * as furrow from 'furrow/dom';

import type { Platform } from './platform';

export const web: Platform = {
  furrow,
  Box: 'div',
  Text: 'p',
  label: 'aria-label',
  button: (text, onUse) => <button onClick={onUse}>{text}</button>,
  use: furrow.userEvent.click,
};
