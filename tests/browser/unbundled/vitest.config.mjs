/** A project in which no test imports Furrow. The set-up must fail with the cure. */
import { chromium } from '../chromium.mjs';

export default {
  test: { include: ['unbundled/*.test.js'], setupFiles: ['furrow/vitest'], browser: chromium() },
};
