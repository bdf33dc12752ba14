import vm from 'node:vm';

import { requireAsRunner } from './require-as-runner';

/** The part of Jest's configuration that an environment is given, and that Furrow's uses. */
export interface EnvironmentConfig {
  projectConfig: { setupFiles: string[]; testEnvironmentOptions: Record<string, unknown> };
}

export interface NodeEnvironment {
  global: typeof globalThis;
  exportConditions(): string[];
  setup(): Promise<void>;
  teardown(): Promise<void>;
}

type NodeEnvironmentClass = new (config: EnvironmentConfig, context: unknown) => NodeEnvironment;

const { TestEnvironment } = requireAsRunner('jest-environment-node') as {
  TestEnvironment: NodeEnvironmentClass;
};

/**
 * Jest's node environment, with an ordinary global object. On the one that Jest asks for, each use of
 * a global, be it `Object` or `document`, is a call into Node that V8 can neither cache nor inline.
 */
export const NodeEnvironment: NodeEnvironmentClass = new Proxy(TestEnvironment, {
  construct(target, args, newTarget): object {
    const { createContext } = vm;
    vm.createContext = (): vm.Context => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      return Reflect.construct(target, args, newTarget) as object;
    } finally {
      vm.createContext = createContext;
    }
  },
});
