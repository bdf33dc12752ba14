import { misuse } from './call-site';
import { clip } from './clip';
import { isThenable } from './thenable';

/** Says in a few words what a wrong argument was: `undefined`, `a promise`, `the string "a"`. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (isThenable(value)) return 'a promise';

  switch (typeof value) {
    case 'string':
      return `the string ${JSON.stringify(clip(value))}`;
    case 'function':
      return value.name ? `the function \`${value.name}\`` : 'a function';
    case 'object': {
      const name = (value as { constructor?: { name?: string } }).constructor?.name;
      return name && name !== 'Object' ? `an instance of ${name}` : 'a plain object';
    }
    default:
      return `the ${typeof value} ${String(value as number | boolean | bigint | symbol)}`;
  }
}

/** Throws unless an option is absent or a number of milliseconds. */
export function checkDuration(option: string, value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return;
  throw misuse(
    `\`${option}\` must be a number of milliseconds, 0 or more, but it is ${describeValue(value)}.`,
  );
}
