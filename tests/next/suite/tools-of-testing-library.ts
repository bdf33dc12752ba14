import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';

const show = (...args: Parameters<typeof render>) => act(async () => void render(...args));

export const tools = { show, act, waitFor, screen, user: userEvent };
export const isTestingLibrary = true;
