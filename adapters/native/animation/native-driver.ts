/**
 * Remembers where the native driver has left each value. The preset's mock of it ends an animation
 * and tells nobody the value, so React's props go on showing where it began.
 */
import { perTest } from 'furrow';

import { loadDefault, takeCalls } from '../modules';

interface Config {
  toValue?: number;
  iterations?: number;
}

type End = (result: { finished: boolean }) => void;

export interface Driver {
  /** Where each value came to rest, by its tag. */
  readonly values: Map<number, number>;
  /** The tag of the value that each running animation moves. */
  readonly running: Map<number, number>;
  isUsed: boolean;
}

/** Starts to listen on the first call in a test, and gives what has been heard. */
export const watchNativeDriver = perTest('native-driver', (): Driver => {
  const driver: Driver = { values: new Map(), running: new Map(), isUsed: false };
  const modules = loadDefault<{ NativeAnimatedModule?: object }>('BatchedBridge/NativeModules');
  if (modules?.NativeAnimatedModule) listen(modules.NativeAnimatedModule, driver);
  return driver;
});

function listen(module: object, driver: Driver): void {
  const { values, running } = driver;

  takeCalls<[number, number, Config, End]>(
    module,
    'startAnimatingNode',
    (start, id, tag, config, end) => {
      driver.isUsed = true;
      running.set(id, tag);
      return start(id, tag, config, (result) => {
        // The mock also ends one that was stopped, and one that loops for ever.
        const hasArrived = config.iterations !== -1 && running.delete(id) && result.finished;
        if (hasArrived && typeof config.toValue === 'number') values.set(tag, config.toValue);
        end(result);
      });
    },
  );
  takeCalls<[number]>(module, 'stopAnimation', (stop, id) => {
    running.delete(id);
    return stop(id);
  });
  takeCalls<[number, number]>(module, 'setAnimatedNodeValue', (set, tag, value) => {
    driver.isUsed = true;
    values.set(tag, value);
    return set(tag, value);
  });
}
