import { describeValue, type HostNode } from 'furrow';

import { localNameOf } from '../../html/tree';
import { words } from '../../html/words';
import { definitionFor, isCustomName, notSupported } from '../custom-elements/definitions';
import { follow } from '../model/followers';
import { isHtml } from '../model/namespace';
import { createNode } from '../model/skeleton';
import { peek, stateOf } from '../model/state';
import { slotFollower } from './slot-change';

const HOSTS = words(
  'article aside blockquote body div footer h1 h2 h3 h4 h5 h6 header main nav p section span',
);

function checkHost(host: HostNode): void {
  const tag = localNameOf(host);
  if (!isHtml(host) || !(HOSTS.has(tag) || isCustomName(tag))) {
    throw notSupported(
      `This element does not support attachShadow: <${tag}>. Use a custom element, or one of ` +
        `${[...HOSTS].join(', ')}.`,
    );
  }
  if (definitionFor(host)?.disabled.includes('shadow')) {
    throw notSupported(`<${tag}> has 'shadow' among its \`disabledFeatures\`.`);
  }
  if (peek(host).shadow) {
    throw notSupported(
      'Shadow root cannot be created on a host which already hosts a shadow tree.',
    );
  }
}

export function attachShadow(host: HostNode, init: Partial<ShadowRootInit> | undefined): HostNode {
  const mode = init?.mode;
  if (mode !== 'open' && mode !== 'closed') {
    throw new TypeError(
      `\`attachShadow\` expects a \`mode\` of 'open' or 'closed', but got ${describeValue(mode)}.`,
    );
  }
  checkHost(host);
  follow(slotFollower);
  const root = createNode('#document-fragment');
  const { custom } = peek(host);
  if (custom?.definition) custom.ownShadow = root;
  Object.assign(stateOf(root), { host, isClosed: mode === 'closed' });
  return (stateOf(host).shadow = root);
}
