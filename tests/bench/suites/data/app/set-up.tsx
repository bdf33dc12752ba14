import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import type { ReactElement } from 'react';

/** Renders a screen as the application does, but with shorter pauses between retries. */
export function setUp(screen: ReactElement) {
  const retries = {
    retry: 2,
    retryDelay: (attempt: number) => 100 * 2 ** attempt,
    gcTime: Infinity,
  };
  const client = new QueryClient({ defaultOptions: { queries: retries, mutations: retries } });
  render(<QueryClientProvider client={client}>{screen}</QueryClientProvider>);
  return userEvent.setup();
}

export const sleep = (duration: number) => new Promise((resolve) => setTimeout(resolve, duration));
