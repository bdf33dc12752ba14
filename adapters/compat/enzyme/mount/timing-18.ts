import { reactDom } from '../libraries';
import { addToEachAct, fiberRootOf, makeLegacy } from '../private-fields';
import { acted, type Timing } from './timing';

/** React 18 still has React 17's kind of root. */
export const timing18: Timing = {
  adopt(root) {
    makeLegacy(fiberRootOf(root));
    // React 17's `act` also ran the effects that an update before it had left pending.
    addToEachAct(() => reactDom().flushSync(() => {}));
  },
  batch: (work) => acted(() => reactDom().unstable_batchedUpdates(work)),
  force: (work) => acted(() => reactDom().flushSync(work)),
  catchUp() {},
};
