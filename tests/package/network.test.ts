import { Project } from './scratch/project';
import { runJest, runVitest } from './scratch/runners';

const TURNS_OFF = "require('furrow').configure({ network: false });";

/** What a request to a server of the file's own comes to. */
const ASK = `
  async function ask() {
    const server = require('node:http').createServer((_, response) => response.end('real'));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    return fetch('http://127.0.0.1:' + server.address().port)
      .then((response) => response.text(), (error) => error.message.split(' ')[0])
      .finally(() => server.close().closeAllConnections());
  }`;
const REACHES = `${ASK} test('reaches', async () => expect(await ask()).toBe('real'));`;

// Both runners begin with the largest file.
const padding = (size: number) => `/*${' '.repeat(size)}*/`;

let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('network');
  project.write({
    'files/1.test.js': `${padding(4000)} ${TURNS_OFF} ${ASK}
      const check = async () => expect(await ask()).toBe('Refused');
      beforeAll(check);
      afterAll(check);
      test('is refused', check);`,
    'files/2.test.js': `${padding(3000)} ${REACHES}`,
    'files/3.test.js': `${padding(2000)} ${TURNS_OFF} test.skip('never runs', () => {});`,
    'files/4.test.js': REACHES,
  });
});

describe('`network: false` holds for all of its file, and for no other', () => {
  const expected = { failed: {}, passed: ['is refused', 'reaches', 'reaches'] };

  test('under Jest', async () => {
    const config = { roots: ['files'], preset: 'furrow', transform: {} };
    expect(await runJest(project, config)).toEqual({ ...expected, output: expect.any(String) });
  });

  test('under Vitest, without isolation', async () => {
    const config = { dir: 'files', setupFiles: ['furrow/vitest'], globals: true, isolate: false };
    const sequence = { hooks: 'list' };
    const report = await runVitest(project, { ...config, sequence });
    expect(report).toEqual({ ...expected, output: expect.any(String) });
  });
});

test('holds in a script', async () => {
  const script = `${TURNS_OFF} ${ASK} ask().then(console.log);`;
  expect((await project.run('node', '-e', script)).stdout).toBe('Refused\n');
});

test("is an option of the runner's too", async () => {
  project.write({
    'option/a.test.js': `${ASK} test('is refused', async () => expect(await ask()).toBe('Refused'));`,
  });
  const testEnvironmentOptions = { network: false };
  const config = { roots: ['option'], preset: 'furrow', transform: {}, testEnvironmentOptions };
  expect((await runJest(project, config)).failed).toEqual({});
});
