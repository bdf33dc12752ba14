/** `XMLHttpRequest`, as a script sees it. */
import { Exchange, STATES } from './exchange';
import { addHandlerProperties, PROGRESS_TYPES } from './handlers';
import { addHeader } from './headers';
import { readOpening, type OpenArguments, type Opening } from './opening';
import { builtIn, type XhrPage } from './page';
import { encodeBody } from './request-body';

export type Classes = Record<
  'XMLHttpRequest' | 'XMLHttpRequestEventTarget' | 'XMLHttpRequestUpload',
  object
>;

interface Inside {
  readonly exchange: Exchange;
  opening?: Opening;
  responseType: XMLHttpRequestResponseType;
  withCredentials: boolean;
  mimeType?: string;
}

/** No private field, which could not be read through the proxy that msw puts around a request. */
const INSIDE = Symbol('inside');

function refuse(member: string, reason: string): never {
  throw new DOMException(`XMLHttpRequest: \`${member}\` ${reason}.`, 'InvalidStateError');
}

function unsent({ exchange, opening }: Inside, member: string): Opening {
  if (opening && exchange.state === STATES.OPENED && !exchange.isSent) return opening;
  return refuse(member, 'must come after `open`, and before `send`');
}

function checkNotLoading({ exchange }: Inside, member: string): void {
  if (exchange.state >= STATES.LOADING) refuse(member, 'must come before the response');
}

/** `responseText` and `responseXML` are each for one `responseType`, or for none. */
function checkType({ responseType }: Inside, member: string, type: string): void {
  if (responseType && responseType !== type)
    refuse(member, `cannot be read as \`responseType\` is '${responseType}'`);
}

function responseAs({ exchange, mimeType }: Inside, form: XMLHttpRequestResponseType): unknown {
  if (form === 'text') return exchange.received?.as(form, mimeType) ?? '';
  return (exchange.state === STATES.DONE ? exchange.received?.as(form, mimeType) : null) ?? null;
}

export function createClasses(page: XhrPage): Classes {
  class XMLHttpRequestEventTarget extends page.EventTarget {}
  class XMLHttpRequestUpload extends XMLHttpRequestEventTarget {}

  class XMLHttpRequest extends XMLHttpRequestEventTarget {
    declare readonly [INSIDE]: Inside;

    constructor() {
      super();
      const exchange = new Exchange(this, new XMLHttpRequestUpload(), page);
      const value: Inside = { exchange, responseType: '', withCredentials: false };
      Object.defineProperty(this, INSIDE, { value });
    }

    open(...args: OpenArguments): void {
      this[INSIDE].opening = readOpening(args, page);
      this[INSIDE].exchange.open();
    }

    setRequestHeader(name: string, value: string): void {
      addHeader(unsent(this[INSIDE], 'setRequestHeader').headers, String(name), String(value));
    }

    send(given: unknown = null): void {
      const { exchange, withCredentials } = this[INSIDE];
      const { method, url, headers, login, isAsync } = unsent(this[INSIDE], 'send');
      if (!isAsync) throw page.refusal('synchronous `XMLHttpRequest`');

      const hasBody = given !== null && method !== 'GET' && method !== 'HEAD';
      const blob = hasBody ? encodeBody(given as object, headers, page) : null;
      const { getEventListeners } = builtIn(page, 'events');
      const hasUploadListener = PROGRESS_TYPES.some(
        (type) => getEventListeners(exchange.upload, type).length > 0,
      );
      const body = given === '' ? null : blob;
      exchange.send({ method, url, headers, login, body, withCredentials, hasUploadListener });
    }

    abort(): void {
      this[INSIDE].exchange.abort();
    }

    getResponseHeader(name: string): string | null {
      return this[INSIDE].exchange.received?.head.headers.get(String(name).toLowerCase()) ?? null;
    }

    getAllResponseHeaders(): string {
      const headers = this[INSIDE].exchange.received?.head.headers ?? [];
      return Array.from(headers, (header) => header.join(': ')).join('\r\n');
    }

    overrideMimeType(type: string): void {
      checkNotLoading(this[INSIDE], 'overrideMimeType');
      this[INSIDE].mimeType = String(type).includes('/') ? type : 'application/octet-stream';
    }

    get readyState(): number {
      return this[INSIDE].exchange.state;
    }

    get upload(): EventTarget {
      return this[INSIDE].exchange.upload;
    }

    get timeout(): number {
      return this[INSIDE].exchange.timeout;
    }

    set timeout(limit: number) {
      this[INSIDE].exchange.timeout = limit >>> 0;
    }

    get withCredentials(): boolean {
      return this[INSIDE].withCredentials;
    }

    set withCredentials(value: unknown) {
      const { state, isSent } = this[INSIDE].exchange;
      if (isSent || state > STATES.OPENED) refuse('withCredentials', 'must be set before `send`');
      this[INSIDE].withCredentials = Boolean(value);
    }

    get responseType(): XMLHttpRequestResponseType {
      return this[INSIDE].responseType;
    }

    set responseType(type: XMLHttpRequestResponseType) {
      if (!/^(arraybuffer|blob|document|json|text|)$/.test(type)) return;
      checkNotLoading(this[INSIDE], 'responseType');
      this[INSIDE].responseType = type;
    }

    get responseURL(): string {
      return this[INSIDE].exchange.received?.head.url ?? '';
    }

    get status(): number {
      return this[INSIDE].exchange.received?.head.status ?? 0;
    }

    get statusText(): string {
      return this[INSIDE].exchange.received?.head.statusText ?? '';
    }

    get response(): unknown {
      return responseAs(this[INSIDE], this[INSIDE].responseType || 'text');
    }

    get responseText(): unknown {
      checkType(this[INSIDE], 'responseText', 'text');
      return responseAs(this[INSIDE], 'text');
    }

    get responseXML(): unknown {
      checkType(this[INSIDE], 'responseXML', 'document');
      return responseAs(this[INSIDE], this[INSIDE].responseType);
    }
  }

  const methods = page.node.EventTarget.prototype;
  addHandlerProperties(XMLHttpRequestEventTarget.prototype, PROGRESS_TYPES, methods);
  addHandlerProperties(XMLHttpRequest.prototype, ['readystatechange'], methods);
  Object.assign(XMLHttpRequest, STATES);
  Object.assign(XMLHttpRequest.prototype, STATES);

  const classes = { XMLHttpRequest, XMLHttpRequestEventTarget, XMLHttpRequestUpload };
  for (const [name, { prototype }] of Object.entries(classes)) describeAs(name, prototype);
  return classes;
}

/** Libraries wrap a request by going through its members with `for…in`. */
function describeAs(name: string, prototype: object): void {
  for (const key of Object.getOwnPropertyNames(prototype)) {
    Object.defineProperty(prototype, key, { enumerable: key !== 'constructor' });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}
