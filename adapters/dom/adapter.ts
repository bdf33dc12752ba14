import { callHandler, type Adapter } from 'furrow';

import { DomElement } from './element';
import { inspector } from './inspector';
import { finders } from './queries/finders';

export const adapter: Adapter = {
  name: 'DOM',
  Element: DomElement,
  dispatch: (node, name, event) => void callHandler(node, name, event),
  finders,
  inspect: inspector,
};
