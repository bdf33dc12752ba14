// What the kits need and jsdom lacks, as their own guides tell a user to supply it.
// Every configuration gets these shims, and no others.
import { runInThisContext } from 'node:vm';

function supply(target: object, members: object) {
  for (const [name, value] of Object.entries(members)) {
    if (!Reflect.get(target, name)) Object.assign(target, { [name]: value });
  }
}

const nothing = () => {};

class SilentObserver {
  observe() {}
  unobserve() {}
  disconnect() {}
}

supply(window, {
  ResizeObserver: SilentObserver,
  IntersectionObserver: SilentObserver,
  matchMedia: (media: string) => ({
    media,
    matches: false,
    addListener: nothing,
    removeListener: nothing,
    addEventListener: nothing,
    removeEventListener: nothing,
  }),
});

supply(Element.prototype, {
  scrollIntoView: nothing,
  scrollTo: nothing,
  hasPointerCapture: () => false,
  setPointerCapture: nothing,
  releasePointerCapture: nothing,
});

// Jest's jsdom hides these globals of Node's.
const node = runInThisContext('globalThis');
for (const name of [
  'BroadcastChannel',
  'ReadableStream',
  'Request',
  'Response',
  'TextDecoder',
  'TextEncoder',
  'TransformStream',
  'WritableStream',
  'fetch',
  'structuredClone',
]) {
  supply(globalThis, { [name]: node[name] });
}

// Ant Design posts to a channel for a macrotask. Node's own channel would keep the process alive.
supply(globalThis, {
  MessageChannel: class {
    port1 = { onmessage: (_event: object) => {} };
    port2 = { postMessage: (data: unknown) => setTimeout(() => this.port1.onmessage({ data })) };
  },
});
