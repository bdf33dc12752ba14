import { callHandler, type Adapter } from 'furrow';

import { DomElement } from './element';
import { inspector } from './inspector';
import { overwriteAttributes } from './model/attributes';
import { attach, pagePlatform } from './model/page';
import { mountControl, updateControl } from './model/react-controls';
import { mirrorOf } from './model/real-dom';
import { overwriteStyle } from './model/style';
import { finders } from './queries/finders';
import { createStandIn } from './stand-in/classes';
import { findHost } from './stand-in/node';
import { createStandInsWith, standInOf } from './stand-in/stand-in-of';

export const adapter: Adapter = {
  name: 'DOM',
  Element: DomElement,
  dispatch: (node, name, event) => void callHandler(node, name, event),
  finders,
  inspect: inspector,
  attach,
  getRef: standInOf,
  getPortalHost(target) {
    const host = findHost(target);
    return host && !host.isText ? host : mirrorOf(target);
  },
  onCreate(node) {
    mountControl(node);
    return false;
  },
  onUpdate(node, previous) {
    if (!node.state && node.type !== 'select') return;
    overwriteAttributes(node, previous);
    overwriteStyle(node, previous);
    updateControl(node, previous);
  },
};

Object.assign(pagePlatform, adapter);
createStandInsWith(createStandIn);
