import type { XhrPage } from './page';

export interface Head {
  readonly url: string;
  readonly status: number;
  readonly statusText: string;
  /** Those that a script may read, by their names in lower case. */
  readonly headers: ReadonlyMap<string, string>;
}

const XML = /^(text|application)\/xml$|\+xml$/;
const BYTE_ORDER_MARKS: Record<string, string | undefined> = { feff: 'utf-16be', fffe: 'utf-16le' };

const charsetOf = (type = ''): string | undefined => /;\s*charset="?([^";\s]+)/i.exec(type)?.[1];

/** A response as far as it has come, in each of the forms that `responseType` can ask for. */
export class Received {
  readonly #chunks: Buffer[] = [];
  readonly #forms = new Map<string, unknown>();

  constructor(
    readonly head: Head,
    private readonly page: XhrPage,
  ) {}

  add(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#forms.clear();
  }

  /** `override` is what `overrideMimeType` was given. Each form is made once. */
  as(form: XMLHttpRequestResponseType, override: string | undefined): unknown {
    if (!this.#forms.has(form)) this.#forms.set(form, this.#make(form, override));
    return this.#forms.get(form);
  }

  #make(form: XMLHttpRequestResponseType, override: string | undefined): unknown {
    const bytes = new Uint8Array(this.page.node.Buffer.concat(this.#chunks));
    const own = this.head.headers.get('content-type');
    const type = override ?? own ?? '';
    const text = (): string => this.#decode(bytes, charsetOf(override) ?? charsetOf(own));
    switch (form) {
      case 'arraybuffer':
        return bytes.buffer;
      case 'blob':
        return new this.page.node.Blob([bytes], { type });
      case 'json':
        return parseJson(this.#decode(bytes, 'utf-8'));
      case 'text':
        return text();
      default: {
        // With no `responseType`, `responseXML` is for XML only.
        const essence = type.replace(/;.*/s, '').trim().toLowerCase();
        const isDocument = XML.test(essence) || (form === 'document' && essence === 'text/html');
        const parsedAs = essence === 'text/html' ? essence : 'application/xml';
        return isDocument && bytes.length > 0 ? this.page.parse(text(), parsedAs) : null;
      }
    }
  }

  #decode(bytes: Uint8Array, charset: string | undefined): string {
    const { Buffer, TextDecoder } = this.page.node;
    const marked = BYTE_ORDER_MARKS[Buffer.from(bytes.subarray(0, 2)).toString('hex')];
    // The old way to read binary data, which Node's decoder does not know.
    if (charset === 'x-user-defined') {
      return Array.from(bytes, (byte) =>
        String.fromCharCode(byte < 0x80 ? byte : 0xf700 + byte),
      ).join('');
    }
    try {
      return new TextDecoder(marked ?? charset).decode(bytes);
    } catch {
      return new TextDecoder().decode(bytes);
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
