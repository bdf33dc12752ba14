import manifest from '../../../package.json';

/** Each entry point of the package that has declarations, as a user imports it. */
export const ENTRIES = Object.entries(manifest.exports)
  .filter(([, target]) => typeof target === 'object')
  .map(([path]) => `furrow${path.slice(1)}`);

export const needsReactNative = (entry: string): boolean => /native|rntl/.test(entry);

export const needsRunner = (entry: string): boolean => /jest|vitest|environment/.test(entry);
