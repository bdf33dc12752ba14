import { TOKEN, type HeaderList } from './headers';
import type { XhrPage } from './page';

export type OpenArguments = [
  method: string,
  url: string | URL,
  isAsync?: boolean,
  user?: string | null,
  password?: string | null,
];

/** What `open` and `setRequestHeader` have said of the next request. */
export interface Opening {
  readonly method: string;
  readonly url: URL;
  readonly login: string | undefined;
  readonly isAsync: boolean;
  readonly headers: HeaderList;
}

function checkMethod(method: string): string {
  if (!TOKEN.test(method))
    throw new DOMException(`${JSON.stringify(method)} is no HTTP method.`, 'SyntaxError');
  if (/^(connect|trace|track)$/i.test(method)) {
    throw new DOMException(`A page may not send a ${method} request.`, 'SecurityError');
  }
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
}

export function readOpening(args: OpenArguments, { node, baseUrl }: XhrPage): Opening {
  if (args.length < 2) throw new TypeError('`open` expects a method and a URL.');
  const [given, address, isAsync = true, user, password] = args;
  const method = checkMethod(String(given));
  if (!node.URL.canParse(String(address), baseUrl())) {
    throw new DOMException(`${JSON.stringify(String(address))} is no URL.`, 'SyntaxError');
  }
  const url = new node.URL(address, baseUrl());
  const login = user || password ? `${user ?? ''}:${password ?? ''}` : undefined;
  return { method, url, isAsync, login, headers: new Map() };
}
