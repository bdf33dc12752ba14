import nodeConsole from 'node:console';

import { indent } from './format';

const MARKS = { info: '●', warn: '▲' };

/** Like RNTL, it goes past Jest's console, which would add a stack trace to each message. */
export function log(level: keyof typeof MARKS, text: string): void {
  nodeConsole[level](`  ${MARKS[level]} ${indent(text, 4).trimStart()}\n`);
}
