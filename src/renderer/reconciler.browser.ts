/** The reconcilers are left out of the build for browsers, where React DOM renders every root. */
import { misuse } from '../environment/call-site';

function refuse(): never {
  throw misuse(
    "Furrow's own renderer needs Node. In a browser, render with `render` from 'furrow/dom', " +
      'which uses React DOM.',
  );
}

export { refuse as createFiberRoot, refuse as reconciler, refuse as startHostAction };
