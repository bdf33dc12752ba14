import { createRequire } from 'node:module';

/** The part of Jest's configuration that an environment is given, and that Furrow's uses. */
export interface EnvironmentConfig {
  projectConfig: { setupFiles: string[]; testEnvironmentOptions: Record<string, unknown> };
}

export interface NodeEnvironment {
  global: typeof globalThis;
  setup(): Promise<void>;
  teardown(): Promise<void>;
}

type NodeEnvironmentClass = new (config: EnvironmentConfig, context: unknown) => NodeEnvironment;

/**
 * The node environment of the Jest that is running. The one at the top of `node_modules` may be
 * another version's, such as React Native's, and a strict package manager puts none there.
 */
function loadNodeEnvironment(): NodeEnvironmentClass {
  const { cache } = createRequire(__filename);
  const runner = Object.keys(cache).find((path) => /[\\/]jest-runner[\\/]build/.test(path));
  const loaded = createRequire(runner ?? __filename)('jest-environment-node') as {
    TestEnvironment: NodeEnvironmentClass;
  };
  return loaded.TestEnvironment;
}

export const NodeEnvironment: NodeEnvironmentClass = loadNodeEnvironment();
