/** What a case may ask of a testing library. The `faults-own` project maps it to `own-driver.ts`. */
import '@testing-library/jest-dom';

export { act, cleanup, fireEvent, render } from '@testing-library/react';
export { userEvent } from '@testing-library/user-event';
