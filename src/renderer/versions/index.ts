/** All that differs between the supported versions of React is in this folder. */
import { version } from 'react';

import { react18 } from './react-18';
import { react19 } from './react-19';
import type { Version } from './version';

export const installed: Version = version.startsWith('18.') ? react18 : react19;
