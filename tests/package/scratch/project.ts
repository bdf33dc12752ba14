import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { CHECKOUT, scratchFolder, tarball } from './places';
import { attempt, run, type Outcome } from './run';

/** An empty project outside the checkout, as `npm init` leaves it. */
export class Project {
  readonly folder: string;
  /** A folder whose programs come first, such as another Node. */
  programs: string | undefined;

  constructor(name: string, parent = scratchFolder()) {
    this.folder = mkdtempSync(join(parent, `${name}-`));
    this.write({ 'package.json': { name, private: true } });
  }

  /**
   * A project that has the tarball unpacked in it, and borrows every other package from the checkout.
   * Each of `lenders` is a package in the checkout, whose own packages come first.
   */
  static async borrowing(name: string, ...lenders: string[]): Promise<Project> {
    let parent = scratchFolder();
    for (const lender of ['.', ...lenders]) {
      parent = new Project('lender', parent).folder;
      symlinkSync(join(CHECKOUT, lender, 'node_modules'), join(parent, 'node_modules'));
    }
    const project = new Project(name, parent);
    mkdirSync(project.path('node_modules/furrow'), { recursive: true });
    await project.run(
      'tar',
      '-xzf',
      tarball(),
      '-C',
      'node_modules/furrow',
      '--strip-components=1',
    );
    return project;
  }

  path(file: string): string {
    return join(this.folder, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  /** Anything but a string is written as JSON. */
  write(files: Record<string, string | object>): void {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
      writeFileSync(this.path(file), text);
    }
  }

  /** Copies a file or a folder of the checkout. */
  copy(source: string, target = source): void {
    const filter = (path: string) => !path.endsWith('node_modules');
    cpSync(join(CHECKOUT, source), this.path(target), { recursive: true, filter });
  }

  run(...command: string[]): Promise<Outcome> {
    return run(this.folder, command, this.programs);
  }

  attempt(...command: string[]): Promise<Outcome> {
    return attempt(this.folder, command, this.programs);
  }

  npmInstall(...packages: string[]): Promise<Outcome> {
    const flags = ['--save-dev', '--prefer-offline', '--no-audit', '--no-fund'];
    return this.run('npm', 'install', ...flags, ...packages);
  }

  /** pnpm is itself installed as a package, and keeps its store among the scratch projects. */
  async pnpmInstall(...packages: string[]): Promise<Outcome> {
    const home = new Project('pnpm');
    await home.npmInstall('pnpm@10');
    const places = ['store', 'cache', 'state'].map(
      (name) => `--config.${name}-dir=${join(scratchFolder(), `pnpm-${name}`)}`,
    );
    const flags = ['--save-dev', '--strict-peer-dependencies', ...places];
    return this.run(home.path('node_modules/.bin/pnpm'), 'add', ...flags, ...packages);
  }

  /** The name of each package that npm installed. It throws if `npm ls` finds the tree invalid. */
  async installedPackages(): Promise<string[]> {
    const { stdout } = await this.run('npm', 'ls', '--all', '--parseable');
    const [, ...folders] = stdout.trim().split('\n');
    return folders.map((folder) => folder.replace(/.*node_modules\//, '')).toSorted();
  }
}
