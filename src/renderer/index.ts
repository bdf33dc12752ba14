export { createRoot, type Root, type RootOptions } from './create-root';
export type { Fiber } from './fiber';
export type { JsonElement, JsonNode, QueryOptions, TestInstance, TestNode } from './test-instance';
