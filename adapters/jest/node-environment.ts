import { requireAsRunner } from './require-as-runner';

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

export const NodeEnvironment: NodeEnvironmentClass = (
  requireAsRunner('jest-environment-node') as { TestEnvironment: NodeEnvironmentClass }
).TestEnvironment;
