/** What a request needs of its page. This folder is built on its own, so it imports nothing else. */
export interface XhrPage {
  /** Node's own global object, out of the reach of Jest's mocks. */
  readonly node: typeof globalThis;
  readonly EventTarget: typeof EventTarget;
  readonly origin: string;
  readonly userAgent: string;
  /** The way to drop each request that is under way, with no event, when the file ends. */
  readonly open: Set<() => void>;
  /** Whether another origin must allow a request, as on jsdom. */
  readonly isStrict: () => boolean;
  readonly log: (message: string, type: string) => void;
  readonly currentUrl: () => URL;
  readonly baseUrl: () => string;
  readonly readCookies: (server: URL) => string;
  readonly writeCookie: (text: string, server: URL) => void;
  readonly bytesOf: (blob: Blob) => Promise<ArrayBuffer>;
  readonly fire: (target: EventTarget, type: string, progress?: ProgressEventInit) => void;
  readonly parse: (text: string, type: string) => Document;
  readonly refusal: (what: string) => Error;
}

interface BuiltIns {
  buffer: typeof import('node:buffer');
  events: typeof import('node:events');
  http: typeof import('node:http');
  https: typeof import('node:https');
  stream: typeof import('node:stream');
  zlib: typeof import('node:zlib');
}

/** Node's modules come by this way, since a test may have mocked them. nock patches these very objects. */
export function builtIn<Name extends keyof BuiltIns>(
  { node }: XhrPage,
  name: Name,
): BuiltIns[Name] {
  return node.process.getBuiltinModule(name) as BuiltIns[Name];
}
