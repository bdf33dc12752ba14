import { version } from 'react';

/** React DOM 19.3 changed several of its rules for forms. */
export const IS_BEFORE_19_3 = /^(18|19\.[0-2])\./.test(version);
