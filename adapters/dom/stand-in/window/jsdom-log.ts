/** What the page logs under the preset. The wording and the field are jsdom's, since console guards match on them. */
import { nodeGlobal } from '#core';

import { isUnderPreset } from '../../preset';

export function logAsJsdom(message: string, type: string): void {
  if (!isUnderPreset()) return;
  // Vitest's jsdom writes to Node's own console, where a suite's guard does not hear it.
  const log = process.env['VITEST'] ? nodeGlobal.process.getBuiltinModule('console') : console;
  log.error(Object.assign(new Error(message), { type }));
}

/** For a step that would leave the page: that is how a suite notices a missing `preventDefault`. */
export function logLeaving(step: string = 'navigation (except hash changes)'): void {
  logAsJsdom(`Not implemented: ${step}`, 'not implemented');
}
