import * as harness from 'furrow/dom';

import { describeComponents } from './suite';

describeComponents({ harness, Box: 'div' as never, Text: 'span' as never, boxTag: 'div' });
