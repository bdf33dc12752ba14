/** The project's React DOM, as a root's renderer on either page. */
import type { Adapter } from 'furrow';

import { domNodeOf, type PagePlatform } from '../../page';
import { restoreControl } from './controls';
import { runFormAction } from './form-action';
import { ReactDomRoot } from './root';

export const reactDomPlatform: Omit<PagePlatform, 'page'> & Pick<Adapter, 'createRoot'> = {
  renderer: { restoreControl, runFormAction },
  getRef: (node) => domNodeOf(node),
  createRoot: (platform) => new ReactDomRoot(platform),
};
