/** `@testing-library/user-event`, with Furrow's layer. */
import library from '@testing-library/user-event';

import './dom';
import { paced } from './layers/user-actions';

export * from '@testing-library/user-event';

export const userEvent: typeof library = paced(library);

export default userEvent;
