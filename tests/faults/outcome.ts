/** Runs one case, and takes down all that a test could notice of it. */
import { format } from 'node:util';

import { cleanup } from './driver';

export type Case = () => unknown;

/** A field with nothing to say is left out. */
export interface Outcome {
  markup?: string;
  values?: string[];
  thrown?: string[];
  reported?: string[];
  logs?: string[];
}

const METHODS = ['error', 'warn', 'info', 'log'] as const;
const STACK_LINES = /\n\s+at .*/g;

let values: string[] = [];

/** Adds values to the outcome of the running case. */
export function note(...noted: unknown[]): void {
  values.push(noted.map((value) => format('%O', withoutStack(value))).join(' '));
}

/** Errors come from several realms, so they are known by their shape. */
function withoutStack(value: unknown): unknown {
  const { name, message, errors } = Object(value) as Partial<AggregateError>;
  if (typeof name !== 'string' || typeof message !== 'string') return value;
  return [`${name}: ${message}`, ...(errors ?? []).map(withoutStack)].join('\n');
}

const print = (...parts: unknown[]) => format(...parts.map(withoutStack)).replace(STACK_LINES, '');

export async function outcomeOf(run: Case): Promise<Outcome> {
  const [thrown, reported, logs]: [string[], string[], string[]] = [[], [], []];
  values = [];
  const onError = (event: ErrorEvent) => reported.push(print(event.error));
  const spies = METHODS.map((method) =>
    jest.spyOn(console, method).mockImplementation((...parts) => {
      logs.push(`${method}: ${print(...parts)}`);
    }),
  );
  const attempt = async (step: Case) => {
    try {
      await step();
    } catch (error) {
      thrown.push(print(error));
    }
  };

  window.addEventListener('error', onError);
  await attempt(run);
  const markup = document.body.innerHTML;
  await attempt(cleanup);
  window.removeEventListener('error', onError);
  for (const spy of spies) spy.mockRestore();
  document.head.replaceChildren();
  document.body.replaceChildren();

  const fields = Object.entries({ markup, values, thrown, reported, logs });
  return Object.fromEntries(fields.filter(([, field]) => field.length > 0));
}
