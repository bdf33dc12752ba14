/** Vitest starts each of `test.projects` with its own plugins. This gives them one of the root's too. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';

interface InlineProject {
  extends?: string | true;
  root?: string;
  plugins?: unknown[];
}

type Given = InlineProject | Promise<InlineProject>;

/** A string is a path or a pattern, for folders or for configuration files. */
export type Project = string | Given | ((environment: unknown) => Given);

interface Globber {
  globSync(patterns: string[], options: object): string[];
}

/** In the order in which Vitest looks for them. */
const CONFIG_FILES = [/^vitest\.config\.[cm]?[jt]s$/, /^vite\.config\.[cm]?[jt]s$/];

export function withPlugin(projects: Project[], plugin: () => object, root: string): Project[] {
  const add = (project: InlineProject): InlineProject => ({
    ...project,
    // Last, so that the project's own use of it, which may have other options, comes first.
    plugins: [...(project.plugins ?? []), plugin()],
  });
  const inline = projects.flatMap((project): Project[] => {
    if (typeof project === 'string') return [];
    if (typeof project === 'function') return [async (given) => add(await project(given))];
    return [project instanceof Promise ? project.then(add) : add(project)];
  });
  const patterns = projects
    .filter((project) => typeof project === 'string')
    .map((pattern) => pattern.replace('<rootDir>', root));
  // Vitest has the words for a path that leads nowhere.
  const lost = patterns.filter(
    (each) => !/[*?!{([]/.test(each) && !existsSync(resolve(root, each)),
  );
  return [...inline, ...pathsOf(patterns, root).map((path) => add(projectAt(path))), ...lost];
}

/** Matches as Vitest does, and with its library. */
function pathsOf(patterns: string[], cwd: string): string[] {
  if (patterns.length === 0) return [];
  const { globSync } = createRequire(require.resolve('vitest/package.json'))(
    'tinyglobby',
  ) as Globber;
  const paths = globSync(patterns, {
    cwd,
    absolute: true,
    dot: true,
    onlyFiles: false,
    expandDirectories: false,
    ignore: IGNORED,
  });
  return paths.map((path) => resolve(path));
}

const IGNORED = ['**/node_modules/**', '**/*.timestamp-*', '**/.DS_Store'];

function projectAt(path: string): InlineProject {
  const root = statSync(path).isDirectory() ? path : dirname(path);
  const files = root === path ? readdirSync(root) : [];
  const [file] =
    root === path
      ? CONFIG_FILES.flatMap((form) => files.filter((each) => form.test(each)))
      : [path];
  return { root, ...(file && { extends: resolve(root, file) }), plugins: [namedAfter(root)] };
}

/** Vitest would name an inline project by its place in the list. */
function namedAfter(folder: string): object {
  const manifest = join(folder, 'package.json');
  const { name } = (existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {}) as {
    name?: string;
  };
  return {
    name: 'furrow:project-name',
    enforce: 'pre',
    config(config: { test?: { name?: unknown } }): void {
      (config.test ??= {}).name ??= name || basename(folder);
    },
  };
}
