/** Headers, by the Fetch standard. */

/** By the name in lower case: the name as it was first written, and the value. */
export type HeaderList = Map<string, [name: string, value: string]>;

export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Only the browser may set these. */
const FORBIDDEN =
  /^(accept-(charset|encoding)|access-control-request-(headers|method)|connection|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer|te|trailer|transfer-encoding|upgrade|via|(proxy|sec)-.*)$/;

export function addHeader(headers: HeaderList, name: string, given: string): void {
  const value = given.replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, '');
  if (/[^\0-\xff]/.test(name + value)) {
    throw new TypeError(`The header ${JSON.stringify(name)} holds a character beyond Latin-1.`);
  }
  if (!TOKEN.test(name) || /[^\t -~\x80-\xff]/.test(value)) {
    throw new DOMException(
      `${JSON.stringify(`${name}: ${value}`)} is no valid header.`,
      'SyntaxError',
    );
  }
  const key = name.toLowerCase();
  const known = headers.get(key);
  if (!FORBIDDEN.test(key))
    headers.set(key, known ? [known[0], `${known[1]}, ${value}`] : [name, value]);
}

export function setHeader(headers: HeaderList, name: string, value: string): void {
  headers.set(name.toLowerCase(), [name, value]);
}

/** The items of a header that lists names, in lower case. */
export function listIn(header: string | string[] | undefined): string[] {
  return String(header ?? '')
    .toLowerCase()
    .split(/\s*,\s*/);
}
