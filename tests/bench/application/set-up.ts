import '@testing-library/jest-dom';

import { server } from './app/server';

// A request that no handler takes is refused, and never leaves the process.
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterEach(() => server.resetHandlers());
afterAll(() => server.close());
