/** `@testing-library/user-event`, with Furrow's layer. */
import library from '@testing-library/user-event';

import './dom';
import { paced } from './layers/user-actions';
import { loadLibrary } from './libraries/load';

export * from '@testing-library/user-event';

export const userEvent: typeof library = paced(library);

/** Only where the project has user-event 13. */
export const { specialChars } = loadLibrary('@testing-library/user-event') as {
  specialChars?: Record<string, string>;
};

export default userEvent;
