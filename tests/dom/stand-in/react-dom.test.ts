import { mockDocument } from 'furrow/dom';

import { testReactDom } from './react-dom';

mockDocument();
testReactDom();
