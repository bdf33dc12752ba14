import * as library from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';

import { sideOf } from './testing-library-side';

export const side = sideOf(library, userEvent);
