/**
 * Jest's jsdom picks each package's build for browsers. The stand-in page keeps Node's builds, which
 * msw, uuid and others need. But these packages then take a server's path, in silence.
 */
const SERVER_STUBS =
  /^(?:@lit(?:-labs)?\/[^/]+|esm-env|lit|lit-element|lit-html|react-resizable-panels)(?:\/|$)/;

/** The export condition by which the environment tells the resolver that a file has the page. */
export const ON_PAGE = 'furrow-page';

interface ResolverOptions {
  conditions?: readonly string[] | undefined;
  defaultResolver(request: string, options: ResolverOptions): string;
}

/** Jest's own resolver, but for those packages. */
export function sync(request: string, options: ResolverOptions): string {
  const { conditions = [] } = options;
  const needsBrowser = conditions.includes(ON_PAGE) && SERVER_STUBS.test(request);
  const given = needsBrowser ? { ...options, conditions: ['browser', ...conditions] } : options;
  return options.defaultResolver(request, given);
}
