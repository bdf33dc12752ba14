import type { Adapter } from 'furrow';

import { NativeElement } from './element';
import { dispatch } from './events/dispatch';
import { focusLifecycle } from './focus/lifecycle';
import { refOf } from './host-ref';
import { inspector } from './inspector';
import { checkText } from './loose-text';
import { isPrimitive } from './primitives';
import { finders } from './queries/finders';

export const adapter: Adapter = {
  ...focusLifecycle,
  name: 'React Native',
  Element: NativeElement,
  getRef: refOf,
  checkText,
  isPrimitive,
  dispatch,
  finders,
  inspect: inspector,
};
