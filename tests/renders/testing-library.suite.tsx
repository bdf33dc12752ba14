// With the preset on both pages, and without it. Furrow neither makes these roots nor schedules them.
import { act, render } from '@testing-library/react';
import { toHaveNoWastedRenders, toHaveRenderedTimes } from 'furrow/matchers';
import 'furrow/dom';

import { forbidWarnings } from '../conformance/components/platform';
import { describeRenders } from '../conformance/components/renders';

expect.extend({ toHaveNoWastedRenders, toHaveRenderedTimes });
forbidWarnings();

describeRenders({ render, act, Box: 'div' as never, Text: 'span' as never });
