import { join } from 'node:path';

export const CHECKOUT = join(__dirname, '../../..');

/** The folder that holds the tarball and every project of this run. */
export function scratchFolder(): string {
  return process.env['FURROW_SCRATCH'] as string;
}

export function tarball(): string {
  return join(scratchFolder(), 'furrow.tgz');
}

/** A command from the checkout's own development dependencies. */
export function tool(name: string): string {
  return join(CHECKOUT, 'node_modules/.bin', name);
}
