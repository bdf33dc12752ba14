/** Keeps the options that Testing Library and Furrow share in step, whichever `configure` sets them. */
import * as dom from '@testing-library/dom';

import { onConfigChange } from '#core';
import type { Config as FurrowConfig } from 'furrow';

import { configure as configureFurrow, getConfig as furrowConfig } from '../../../dom/internal';

const OWN = ['network', 'ownerStacks', 'skipIdleTime'] as const;
const SHARED = [...OWN, 'asyncUtilTimeout', 'testIdAttribute'] as const;

/** The options that `configure` takes beside Testing Library's. */
export type FurrowOptions = Pick<FurrowConfig, (typeof OWN)[number]>;

type Options = Partial<Record<(typeof SHARED)[number], unknown>>;

export interface Configurable<Config> {
  configure: (change: Partial<Config> | ((current: Config) => Partial<Config>)) => void;
  getConfig: () => Config;
}

function pick(options: Options, isWanted: (name: keyof Options) => boolean): object {
  return Object.fromEntries(SHARED.filter(isWanted).map((name) => [name, options[name]]));
}

/** At first, the defaults that the two have in common. */
let passedOn: Options = { asyncUtilTimeout: 1000, testIdAttribute: 'data-testid' };

/** Passes on only what has changed, so that a value set on the library itself stands. */
function followFurrow(): void {
  const current = furrowConfig();
  dom.configure(pick(current, (name) => current[name] !== passedOn[name]));
  passedOn = current;
}

/** A library's `configure` and `getConfig`, made to know Furrow's options too. */
export function sharingOptions<Config extends object>(
  library: Configurable<Config>,
): Configurable<Config & FurrowOptions> {
  const getConfig = library.getConfig as () => Config & FurrowOptions;
  return {
    getConfig,
    configure(change) {
      const given = typeof change === 'function' ? change(getConfig()) : change;
      configureFurrow(pick(given, (name) => name in Object(given)));
      library.configure(given);
    },
  };
}

followFurrow();
onConfigChange(followFurrow);
