export { mockRouter, type MockRouter } from './mock-router';
export type { MockRouterOptions } from './options';
