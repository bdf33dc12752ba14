import { extendConfig } from 'furrow';

export interface DomConfig {
  /** The attribute that `getByTestId` reads. Defaults to `data-testid`. */
  testIdAttribute: string;
}

export const { configure, getConfig } = extendConfig<DomConfig>({ testIdAttribute: 'data-testid' });
