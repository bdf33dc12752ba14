/** `testEnvironment: 'furrow/environment'`. This code runs outside the sandbox of a test file. */
import { join } from 'node:path';

import { watchTimers, type LeftoverTimers } from '../leftover-timers';
import { NodeEnvironment, type EnvironmentConfig } from './node-environment';
import { PAGE_REQUEST } from './page-request';

/**
 * The page must be made by the copy of Furrow that the test will import, and only a set-up file can
 * load that copy. So the environment puts one first in the list, for as long as its file runs.
 */
const SET_UP_FILE = join(__dirname, 'jest-document.cjs');

/** Jest's node environment, with the stand-in page there before any import. */
export default class FurrowEnvironment extends NodeEnvironment {
  readonly #setupFiles: string[];
  readonly #timers: LeftoverTimers;

  constructor(config: EnvironmentConfig, context: unknown) {
    super(config, context);
    const { setupFiles, testEnvironmentOptions } = config.projectConfig;
    Object.defineProperty(this.global, PAGE_REQUEST, { value: testEnvironmentOptions });
    if (!setupFiles.includes(SET_UP_FILE)) setupFiles.unshift(SET_UP_FILE);
    this.#setupFiles = setupFiles;
    this.#timers = watchTimers(this.global);
  }

  override async teardown(): Promise<void> {
    this.#timers.close();
    if (this.#setupFiles[0] === SET_UP_FILE) this.#setupFiles.shift();
    await super.teardown();
  }
}
