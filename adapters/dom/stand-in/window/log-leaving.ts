import { isUnderPreset } from '../../preset';

/**
 * Under the preset, logs a step that would leave the page: that is how a suite notices a missing
 * `preventDefault`. The wording and the field are jsdom's, since console guards match on them.
 */
export function logLeaving(step: string = 'navigation (except hash changes)'): void {
  if (!isUnderPreset()) return;
  console.error(Object.assign(new Error(`Not implemented: ${step}`), { type: 'not implemented' }));
}
