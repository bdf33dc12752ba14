/** `testEnvironment: 'furrow/environment'`. This code runs outside the sandbox of a test file. */
import { join } from 'node:path';

import { lendNodeObjects } from '../borrowed';
import { watchTimers, type LeftoverTimers } from '../leftover-timers';
import { leaveOptions } from '../runner-options';
import { ON_PAGE } from './browser-builds';
import { watchChannels } from './leftover-channels';
import { NodeEnvironment, type EnvironmentConfig } from './node-environment';
import { PAGE_REQUEST, type PageRequest } from '../page-request';

/**
 * The page must be made by the copy of Furrow that the test will import, and only a set-up file can
 * load that copy. So the environment puts one first in the list, for as long as its file runs.
 */
const SET_UP_FILE = join(__dirname, 'jest-document.cjs');

/** Jest's node environment, with the stand-in page there before any import. */
export default class FurrowEnvironment extends NodeEnvironment {
  readonly #request: PageRequest;
  readonly #setupFiles: string[];
  readonly #timers: LeftoverTimers;
  readonly #closeChannels: () => void;
  readonly #endLoan: () => void;

  constructor(config: EnvironmentConfig, context: unknown) {
    super(config, context);
    const { setupFiles, testEnvironmentOptions } = config.projectConfig;
    this.#request = { options: testEnvironmentOptions };
    Object.defineProperty(this.global, PAGE_REQUEST, { value: this.#request });
    leaveOptions(this.global, testEnvironmentOptions);
    if (!setupFiles.includes(SET_UP_FILE)) setupFiles.unshift(SET_UP_FILE);
    this.#setupFiles = setupFiles;
    this.#endLoan = lendNodeObjects(this.global);
    this.#timers = watchTimers(this.global);
    this.#closeChannels = watchChannels(this.global);
  }

  override exportConditions(): string[] {
    const isChosen = 'customExportConditions' in this.#request.options;
    return [...super.exportConditions(), ...(isChosen ? [] : [ON_PAGE])];
  }

  handleTestEvent(event: { name: string; error?: unknown }): void | Promise<void> {
    if (event.error) this.#request.onFailure?.(event.error);
  }

  override async teardown(): Promise<void> {
    this.#request.onEnd?.();
    this.#timers.close();
    this.#closeChannels();
    if (this.#setupFiles[0] === SET_UP_FILE) this.#setupFiles.shift();
    await super.teardown();
    this.#endLoan();
  }
}
