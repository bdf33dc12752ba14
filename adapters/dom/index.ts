import { realDocument } from './page';
import { preloadReactDom } from './renderers/react-dom/load';

export * from './public';

// Only for a file that imports this entry. In a set-up, it would come before a suite's mocks and polyfills.
if (realDocument()) preloadReactDom();
