/** Runs in Chromium, where it is the global `oracle`. */
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

import { cases } from './cases';

export const log: string[] = [];

export function show(name: string): void {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() => root.render(cases[name]!.ui((entry) => void log.push(entry))));
}
