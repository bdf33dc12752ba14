import * as dom from 'furrow/dom';

import { describeAdapter } from './suite';

describeAdapter({
  harness: dom,
  event: 'onClick',
  Box: ({ hostRef, onEvent, ...props }) => <div {...props} ref={hostRef} onClick={onEvent} />,
  Text: (props) => <span {...props} />,
  Button: ({ onEvent, ...props }) => <button {...props} onClick={onEvent} />,
});
