/** A simulated page asks for the `browser` condition too, and must not get the build for browsers. */
import { Project } from './scratch/project';
import { runJest, runVitest } from './scratch/runners';

let project: Project;

beforeAll(async () => {
  project = await Project.borrowing('browser-condition');
  project.write({
    'a.test.mjs': `import { createRequire } from 'node:module';
      import { createElement } from 'react';
      import { Element } from 'furrow';
      import { render } from 'furrow/dom';
      test('has one copy', () => {
        // The build for browsers refuses this option.
        const { root } = render(createElement('hr'), { mockRef: () => null });
        expect(root).toBeInTheDocument();
        expect(root).toBeInstanceOf(Element);
        expect(createRequire(import.meta.url)('furrow').Element).toBe(Element);
      });`,
  });
});

const PASSED = { passed: ['has one copy'], failed: {} };

test.each(['jsdom', '@happy-dom/jest-environment'])(
  "Jest's ES modules get the build for Node, on %s",
  async (testEnvironment) => {
    const config = { preset: 'furrow', extensionsToTreatAsEsm: [], testMatch: ['**/*.test.mjs'] };
    expect(await runJest(project, { ...config, testEnvironment, transform: {} })).toMatchObject(
      PASSED,
    );
  },
);

test.each(['jsdom', 'happy-dom'])('Vitest gets the build for Node, on %s', async (environment) => {
  const config = { environment, globals: true, setupFiles: ['furrow/vitest'] };
  expect(await runVitest(project, config)).toMatchObject(PASSED);
});
