import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';

export interface Outcome {
  ok: boolean;
  stdout: string;
  /** Both streams. */
  output: string;
}

/** What `npm run` and Jest set for this process, and a user's shell would not have. */
const INHERITED =
  /^(npm_(package_|lifecycle_|config_(legacy_peer_deps|loglevel|local_prefix))|JEST_|NODE_(ENV|OPTIONS|PATH)$|FORCE_COLOR$)/;

/** Under the limit for a test, so that a command which hangs is ended and its output shown. */
const TIME_LIMIT = 540_000;

/** `programs` is a folder to put first on the path. */
export function attempt(
  cwd: string,
  [file, ...args]: string[],
  programs?: string,
): Promise<Outcome> {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const PATH = [programs, process.env['PATH']].filter(Boolean).join(delimiter);
  const env = { ...Object.fromEntries(own), PATH, CI: 'true', NO_COLOR: '1' };
  const options = { cwd, env, maxBuffer: Infinity, timeout: TIME_LIMIT };

  return new Promise((resolve) => {
    execFile(file as string, args, options, (error, stdout, stderr) => {
      resolve({ ok: !error, stdout, output: stdout + stderr || (error?.message ?? '') });
    });
  });
}

/** Runs a command that must succeed. */
export async function run(cwd: string, command: string[], programs?: string): Promise<Outcome> {
  const outcome = await attempt(cwd, command, programs);
  if (outcome.ok) return outcome;
  throw new Error(`\`${command.join(' ')}\` failed:\n${outcome.output}`);
}
