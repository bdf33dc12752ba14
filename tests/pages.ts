/** For the suites that `real-page.cjs` lists, which run on the stand-in page and on the real one. */

type Define = (name: string, test: () => unknown) => void;

const userAgent = (globalThis as { navigator?: Navigator }).navigator?.userAgent ?? '';

export const isBrowser = '__vitest_browser__' in globalThis;

export const environment = isBrowser
  ? 'browser'
  : /jsdom|HappyDOM/.exec(userAgent)?.[0].replace('HappyDOM', 'happy-dom');

/** `it`, for a test that holds only where `condition` does. `_why` is for the reader. */
export function itWhere(condition: unknown, _why: string): Define {
  return (name, test) => {
    if (condition) it(name, test as () => Promise<void>);
  };
}

export const itOnStandIn = (why: string) => itWhere(!environment, why);

export const itBesides = (name: 'browser' | 'happy-dom' | 'jsdom', why: string) =>
  itWhere(environment !== name, why);

export const itUnderJest = (why: string) => itWhere(!isBrowser && !process.env['VITEST'], why);

export const itUnderNode = (why: string) => itBesides('browser', why);
