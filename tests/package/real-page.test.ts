import { BABEL } from './scratch/packages';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';
import { runJest } from './scratch/runners';
import { RUNNERS } from './scratch/web-suites';

const SUITES: string[] = require('../real-page.cjs');
const TOOLS = [
  'jest@30',
  'jest-environment-jsdom@30',
  '@happy-dom/jest-environment@20',
  'vitest@4',
  'vite@8',
  'jsdom@26',
  'fast-check@4',
  '@types/react@19',
  '@testing-library/dom@10',
  ...BABEL,
];

const tools = new Project('real-page');

beforeAll(() => tools.npmInstall(...TOOLS));

async function projectWith(...packages: string[]) {
  const project = new Project('page', tools.folder);
  await project.npmInstall(tarball(), ...packages, '--legacy-peer-deps');
  project.copy('babel.config.js');
  return project;
}

// `npm test` and `test:repeats` have the checkout's own React under Jest, on both.
test.each([
  ['18.3', 'Jest', 'jsdom'],
  ['18.3', 'Vitest', 'happy-dom'],
  ['19.0', 'Jest', 'happy-dom'],
  ['19.1', 'Jest', 'jsdom'],
  ['19.3', 'Vitest', 'jsdom'],
] as const)(
  'the web suites pass on React %s, under %s, on %s',
  async (line, runner, environment) => {
    const react = [`react@~${line}.0`, `react-dom@~${line}.0`];
    const project = await projectWith(...react, '@testing-library/react@16');
    project.copy('tests');
    project.copy('docs');
    // Owner stacks came with React 19.1. The robustness suite is slow, and `npm test` has it.
    const leftOut = line < '19.1' ? /robustness|owner-stacks/ : /robustness/;
    const suites = SUITES.filter((glob) => !leftOut.test(glob));

    const { failed, passed } = await RUNNERS[runner](project, environment, suites);
    expect(failed).toEqual({});
    expect(passed).toContain(
      'the document holds what is rendered, and refs and events get its nodes',
    );
  },
);

describe('a render under jsdom', () => {
  const attempt = async (project: Project, before = '') => {
    project.write({
      'a.test.js': `${before}
        const { render, screen } = require('furrow/dom');
        test.each([1, 2])('renders %s', () => {
          render(require('react').createElement('button'));
          expect(screen.getByRole('button')).toBeInTheDocument();
        });`,
    });
    return runJest(project, {
      setupFilesAfterEnv: before ? [] : ['furrow/jest'],
      testEnvironment: 'jsdom',
    });
  };

  test('with no react-dom is on the stand-in page, and warns once with the cure', async () => {
    const { failed, output } = await attempt(await projectWith('react@19'));
    expect(failed).toEqual({});
    expect(output.match(/npm install --save-dev react-dom/g)).toHaveLength(1);
  });

  test.each([
    ['19.1.0', '19.0.0'],
    ['19.1.0', '18.3.1'],
    ['18.3.1', '19.1.0'],
  ])('with react %s and react-dom %s names both', async (react, dom) => {
    const { failed } = await attempt(await projectWith(`react@${react}`, `react-dom@${dom}`));
    expect(failed['renders 2']).toContain(`react-dom ${dom} does not match react ${react}`);
  });

  test('with a production build names the cause', async () => {
    const project = await projectWith('react@19', 'react-dom@19');
    const { failed } = await attempt(project, "process.env.NODE_ENV = 'production';");
    expect(failed['renders 2']).toContain('NODE_ENV was `production`');
  });
});
