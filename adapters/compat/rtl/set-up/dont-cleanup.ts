/** A set-up file that turns off the clean-up after each test. */
process.env['RTL_SKIP_AUTO_CLEANUP'] = 'true';

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
