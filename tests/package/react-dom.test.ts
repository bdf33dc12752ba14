/** What `react-dom` exports, used on the stand-in page's roots. */
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest } from './scratch/runners';

describe.each(['18.3', '19.0', '19.3'])('React %s', (line) => {
  const project = new Project(`react-dom-${line}`);

  beforeAll(async () => {
    await project.npmInstall(tarball(), `react@~${line}.0`, `react-dom@~${line}.0`, 'jest@30');
    project.copy('tests/package/fixtures/react-dom', '.');
  });

  test('flushSync and findDOMNode work in an ES module', async () => {
    const { stdout } = await project.run('node', 'bridge.mjs');
    expect(JSON.parse(stdout)).toEqual({
      seen: [
        ['<i>0</i>', true],
        ['<b>1</b>', true],
        [null, true],
      ],
      renders: 4,
      text: '',
    });
  });

  test('flushSync works after jest.resetModules(), and the head is as in React DOM', async () => {
    const { failed, passed } = await runJest(project, { preset: 'furrow' });
    expect(failed).toEqual({});
    expect(passed).toHaveLength(4);
  });
});
