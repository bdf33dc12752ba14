import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';

import { App } from '../app/app';
import { API, server } from '../app/server';

export function open(kind: string, at = '/') {
  return { user: userEvent.setup(), ...render(<App kind={kind} at={at} />) };
}

export function breakServer() {
  server.use(http.all(`${API}/*`, () => new HttpResponse(null, { status: 500 })));
}
