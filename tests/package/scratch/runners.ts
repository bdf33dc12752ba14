/** Runs Jest or Vitest in a scratch project, and reads the report, which has one form in both. */
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

import type { Project } from './project';

export interface Report {
  passed: string[];
  /** The message for each test that failed, and for each file that did not load. */
  failed: Record<string, string>;
  output: string;
}

interface FileResult {
  name: string;
  status: string;
  message: string;
  assertionResults: { fullName: string; status: string; failureMessages: string[] }[];
}

const REPORT = 'report.json';

/** With a cold cache, the first test to use a part of React Native waits for Babel to compile it. */
const testTimeout = 60_000;

const find = (file: string, { folder }: Project) => require.resolve(file, { paths: [folder] });

const COMMANDS = {
  jest: (project: Project) => [find('jest/bin/jest', project), '--runInBand', '--json'],
  vitest: (project: Project) => [
    join(find('vitest/package.json', project), '../vitest.mjs'),
    'run',
    '--reporter=json',
    '--reporter=dot',
  ],
};

export function runJest(project: Project, config: object, ...flags: string[]): Promise<Report> {
  project.write({
    'jest.config.json': { cacheDirectory: project.path('.cache'), testTimeout, ...config },
  });
  const node = 'extensionsToTreatAsEsm' in config ? ['--experimental-vm-modules'] : [];
  return report(project, ['node', ...node, ...COMMANDS.jest(project), ...flags]);
}

/** Each of `plugins` names a module whose default export makes one. */
export function runVitest(
  project: Project,
  test: object,
  plugins: string[] = [],
  options?: object,
): Promise<Report> {
  const config = { cacheDir: '.cache', test: { maxWorkers: 1, testTimeout, ...test } };
  const made = plugins.map(
    (name) => `(await import('${name}')).default(${JSON.stringify(options) ?? ''})`,
  );
  project.write({
    'vitest.config.mjs': `export default { ...${JSON.stringify(config)}, plugins: [${made.join()}] };`,
  });
  return report(project, ['node', ...COMMANDS.vitest(project)]);
}

/** For a project that has its own configuration file. */
export function runAsConfigured(project: Project, runner: keyof typeof COMMANDS): Promise<Report> {
  const flags = [
    `--testTimeout=${testTimeout}`,
    runner === 'jest' ? `--cacheDirectory=${project.path('.cache')}` : '--maxWorkers=1',
  ];
  return report(project, ['node', ...COMMANDS[runner](project), ...flags]);
}

async function report(project: Project, command: string[]): Promise<Report> {
  rmSync(project.path(REPORT), { force: true });
  const { ok, output } = await project.attempt(...command, `--outputFile=${REPORT}`);
  if (!existsSync(project.path(REPORT))) throw new Error(`The runner did not start:\n${output}`);

  const passed: string[] = [];
  const failed: Record<string, string> = {};
  for (const file of (JSON.parse(project.read(REPORT)) as { testResults: FileResult[] })
    .testResults) {
    const failures = file.assertionResults.filter(({ status }) => status === 'failed');
    for (const test of failures) failed[test.fullName] = test.failureMessages.join('\n');
    if (file.status === 'failed' && failures.length === 0) failed[file.name] = file.message;
    for (const test of file.assertionResults)
      if (test.status === 'passed') passed.push(test.fullName);
  }

  const isUnexplained = !ok && Object.keys(failed).length === 0;
  if (isUnexplained || passed.length + Object.keys(failed).length === 0) throw new Error(output);
  return { passed, failed, output };
}
