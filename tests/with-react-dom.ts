/** Has React DOM render a suite that names no renderer. */
import { configure } from 'furrow/dom';

configure({ renderer: 'react-dom' });
// A test may have gone back to the defaults.
beforeEach(() => configure({ renderer: 'react-dom' }));
