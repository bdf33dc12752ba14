/** A host that has lost a private part gets a fallback, or a message with its version and the cure. */
import { readdirSync } from 'node:fs';

import { Project } from './scratch/project';
import { runJest, runVitest } from './scratch/runners';

/** The message for a part, as a pattern. */
const naming = (host: string, part: string) =>
  new RegExp(
    `${host} \\d+\\.\\d+\\.\\d+ has changed a private part .*${part}.* Update Furrow, or use ${host} \\d`,
    'g',
  );

describe('in a script', () => {
  const REACT = "const React = require('react');";
  const SHARED = 'React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE';
  const RENDER = "require('furrow/dom').render(React.createElement('p'));";
  const SKIP = "require('furrow').configure({ skipIdleTime: true });";
  const SLEEP = `${SKIP}
    const start = process.uptime();
    setTimeout(() => require('node:assert')(process.uptime() - start > 0.04), 50);`;

  const withoutTimerField = (name: string) => `const set = setTimeout;
    globalThis.setTimeout = (...args) => {
      const timer = set(...args);
      delete timer.${name};
      return timer;
    };`;
  const withRoot = (change: string) => `const { mockDocument, render } = require('furrow/dom');
    mockDocument();
    const client = require('react-dom/client');
    const { createRoot } = client;
    client.createRoot = (node, options) => {
      const root = createRoot(node, options);
      ${change};
      return root;
    };
    render(React.createElement('p'), { renderer: 'react-dom' });`;

  let project: Project;
  beforeAll(async () => void (project = await Project.borrowing('private-parts')));
  const run = (script: string) => project.attempt('node', '-e', REACT + script);

  test.each([
    ['Node', '_getActiveHandles', `delete process._getActiveHandles; ${SLEEP}`],
    ['Node', '_repeat', withoutTimerField('_repeat') + SLEEP],
    [
      'Node',
      '_timerArgs',
      `${withoutTimerField('_timerArgs')} const { renderAndWait } = require('furrow/dom');
      renderAndWait(React.createElement('p')).then((result) => result.updateAndWait({}));`,
    ],
    [
      'React DOM',
      '__DOM_INTERNALS',
      `delete require('react-dom').__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
      ${RENDER} ${RENDER}`,
    ],
  ])('%s without %s warns once, and goes on', async (host, part, script) => {
    const { ok, output } = await run(script);
    expect(output.match(naming(host, part))).toHaveLength(1);
    expect(ok).toBe(true);
  });

  test.each([
    ['Node', 'TCP', "delete process.binding; require('furrow').configure({ network: false });"],
    ['React', 'getCurrentStack', `delete ${SHARED}.getCurrentStack; ${RENDER}`],
    ['React', 'actQueue', `delete ${SHARED}.actQueue; ${RENDER}`],
    ['React', '__CLIENT_INTERNALS', `delete ${SHARED}; ${RENDER}`],
    ['React DOM', '_internalRoot', withRoot('delete root._internalRoot')],
    ['React DOM', 'memoizedProps', withRoot('delete root._internalRoot.current.memoizedProps')],
    [
      'React DOM',
      '__reactContainer',
      withRoot("delete node[Object.keys(node).find((key) => key.startsWith('__reactContainer'))]"),
    ],
  ])('%s without %s is an error', async (host, part, script) => {
    const { ok, output } = await run(script);
    expect(output).toMatch(naming(host, part));
    expect(ok).toBe(false);
  });

  test('an untested React minor renders, with one warning', async () => {
    const { ok, output } = await run(`React.version = '19.10.0'; ${RENDER} ${RENDER}`);
    expect(output.match(/not tested with React 19\.10\.0, and treats it as 19\.3/g)).toHaveLength(
      1,
    );
    expect(ok).toBe(true);
  });

  test('a tested one has none', async () => {
    expect(await run(SKIP + RENDER)).toMatchObject({ ok: true, output: '' });
  });
});

describe('under a runner', () => {
  const TESTS = `const { renderAndWait, screen } = require('furrow/dom');
    require('furrow').configure({ skipIdleTime: true });
    test.each([1, 2])('works %s', async () => {
      await renderAndWait(require('react').createElement('p', null, 'Here'));
      await new Promise((resolve) => setTimeout(resolve, 3_600_000));
      expect(screen.getByText('Here')).toBeVisible();
    });`;

  /** The runner needs its own parts. So it is Furrow that is made to ask for other names. */
  async function runWithout(runner: string, names: string[], tests = TESTS) {
    const project = await Project.borrowing('renamed');
    const dist = 'node_modules/furrow/dist';
    for (const file of readdirSync(project.path(dist)).filter((name) => name.endsWith('.cjs'))) {
      // The build breaks long lines, also inside a string.
      const code = project.read(`${dist}/${file}`).replaceAll('\\\n', '');
      const renamed = names.reduce((text, name) => text.replaceAll(name, () => `${name}X`), code);
      project.write({ [`${dist}/${file}`]: renamed });
    }
    project.write({ 'a.test.js': tests });
    return runner === 'Jest'
      ? runJest(project, { preset: 'furrow', transform: {}, testTimeout: 20_000 })
      : runVitest(project, { setupFiles: ['furrow/vitest'], globals: true });
  }

  test.each([
    ['Jest', 'JEST_STATE_SYMBOL', 'the running test'],
    ['Jest', 'jest-matchers-object', 'the list of matchers'],
    ['Vitest', 'jest-matchers-object', 'the list of matchers'],
    ['Vitest', 'idToModuleMap', 'the list of modules'],
    ['Vitest', 'importActual', '__vitest_mocker__'],
  ])('%s without %s warns once, and goes on', async (runner, name, part) => {
    const { failed, output } = await runWithout(runner, [name]);
    expect(failed).toEqual({});
    expect(output.match(naming(runner, part))).toHaveLength(1);
  });

  test.each(['Jest', 'Vitest'])(
    'the time limit of %s is found wherever it is set',
    async (runner) => {
      const { failed } = await runWithout(runner, ['circus', '@vitest']);
      expect(failed).toEqual({});
    },
  );

  test('jsdom without the state of its objects warns once, and still uploads', async () => {
    const { failed, output } = await runWithout(
      'Jest',
      ['"impl'],
      `/** @jest-environment jsdom */
      const { render, userEvent } = require('furrow/dom');
      test.each([1, 2])('uploads %s', async () => {
        const { root } = render(require('react').createElement('input', { type: 'file' }));
        await userEvent.upload(root, new File([], 'a.txt'));
        expect(root.domNode.files[0].name).toBe('a.txt');
      });`,
    );
    expect(failed).toEqual({});
    expect(output.match(naming('jsdom', 'FileList'))).toHaveLength(1);
  });

  test('a fake clock of another shape is an error', async () => {
    const { failed } = await runWithout(
      'Jest',
      [],
      `test('waits', () => {
      jest.useFakeTimers();
      const { methods } = setTimeout.clock;
      delete setTimeout.clock.methods;
      return Promise.resolve().then(() => require('furrow').waitFor(() => {}))
        .finally(() => (setTimeout.clock.methods = methods));
    });`,
    );
    expect(failed['waits']).toMatch(naming('Jest', '`methods` of the fake clock'));
  });
});
