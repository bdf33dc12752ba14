import type { Adapter } from 'furrow';

import { alertViews } from './device/alert-views';
import { NativeElement } from './element';
import { dispatch } from './events/dispatch';
import { refOf } from './host-ref';
import { inspector } from './inspector';
import { lifecycle } from './lifecycle';
import { checkText } from './loose-text';
import { isPrimitive } from './primitives';
import { finders } from './queries/finders';

export const adapter: Adapter = {
  ...lifecycle,
  name: 'React Native',
  Element: NativeElement,
  getRef: refOf,
  checkText,
  isPrimitive,
  besideScreen: ({ type }) => (type === '' ? alertViews() : []),
  dispatch,
  finders,
  inspect: inspector,
};
