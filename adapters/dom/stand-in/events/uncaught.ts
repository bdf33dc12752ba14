/** What becomes of an error that a listener throws, and that nothing on the page handles. */
import { inspect } from 'node:util';

import { actionRules } from '../../rules';
import { skeleton } from '../model/skeleton';
import { listensFor } from './listeners';

/** The runner listens on Node's own `process`, of which Jest gives a test only a copy. */
function runnersProcess(): NodeJS.EventEmitter {
  return process.getBuiltinModule('node:vm').runInThisContext('process') as NodeJS.EventEmitter;
}

/** As under jsdom in Jest and Vitest, an error that the window has no listener for fails the run. */
export function failIfUnheard(event: Event): void {
  const { error = null } = event as ErrorEvent;
  if (event.type !== 'error' || error === null || listensFor(skeleton.window, 'error')) return;
  runnersProcess().emit('uncaughtException', error);
}

/** React 18 runs components and handlers inside an event of its own, and hears of their errors on the window. */
function isReact18Guard({ type, target }: Event): boolean {
  return type.startsWith('react-') && (target as Element).localName === 'react';
}

/** Whether the error goes to whoever sent the event. A DOM would only log it. */
export function isThrownToSender(event: Event | undefined): boolean {
  return !actionRules().leavesErrorsToEnvironment && !(event && isReact18Guard(event));
}

/** The wording and the fields are jsdom's, since console guards match on them. */
export function logUncaught(error: unknown): void {
  const { name, message, stack } = Object(error) as Partial<Error>;
  const isErrorLike = name && message !== undefined && stack;
  const summary = isErrorLike ? `[${name}: ${message}]` : inspect(error);
  const report = new Error(`Uncaught ${summary}`);
  console.error(Object.assign(report, { detail: error, type: 'unhandled exception' }));
}
