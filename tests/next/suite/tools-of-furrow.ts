import { act, renderAndWait, screen, userEvent, waitFor } from 'furrow/dom';

export const tools = { show: renderAndWait, act, waitFor, screen, user: userEvent };
export const isTestingLibrary = false;
