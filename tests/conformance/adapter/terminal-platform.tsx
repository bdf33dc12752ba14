import { createElement as h } from 'react';

import type { Platform } from './suite';
import { terminal } from './terminal';

export const platform: Platform = {
  harness: terminal,
  event: 'onKey',
  Box: ({ hostRef, onEvent, ...props }) =>
    h('term-box', { ...props, ref: hostRef, onKey: onEvent }),
  Text: (props) => h('term-text', props),
  Button: ({ children, disabled, onEvent }) =>
    h('term-button', { disabled, onKey: onEvent }, h('term-text', null, children)),
};
