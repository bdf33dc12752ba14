/** What `send` was given, as one blob: that has a size at once, and no later change reaches it. */
import { setHeader, type HeaderList } from './headers';
import type { XhrPage } from './page';

interface Body {
  readonly parts: BlobPart[];
  readonly type?: string;
  readonly isText?: boolean;
}

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** HTML, "multipart/form-data encoding algorithm". */
function multipart(data: FormData, { node }: XhrPage): Body {
  const boundary = `----FormBoundary${node.process.hrtime.bigint().toString(36)}`;
  const parts = [...data].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(withCrLf(name))}`;
    if (typeof value === 'string') return `${head}\r\n\r\n${withCrLf(value)}\r\n`;
    const type = value.type || 'application/octet-stream';
    return [
      `${head}; filename=${quote(value.name)}\r\nContent-Type: ${type}\r\n\r\n`,
      value,
      '\r\n',
    ];
  });
  return {
    parts: [...parts, `--${boundary}--\r\n`],
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

function text(content: string, type: string): Body {
  return { parts: [content], type: `${type};charset=UTF-8`, isText: true };
}

function extract(given: NonNullable<unknown>, page: XhrPage): Body {
  const kind = kindOf(given);
  if (kind === 'Blob' || kind === 'File')
    return { parts: [given as Blob], type: (given as Blob).type };
  if (kind === 'ArrayBuffer' || ArrayBuffer.isView(given)) return { parts: [given as ArrayBuffer] };
  if (kind === 'FormData') return multipart(given as FormData, page);

  const { documentElement } = given as Partial<Document>;
  if (documentElement) return text(documentElement.outerHTML, 'text/html');
  const type = kind === 'URLSearchParams' ? 'application/x-www-form-urlencoded' : 'text/plain';
  return text(String(given as string), type);
}

/** Also gives the headers the body's type, unless they have one. Text is always sent as UTF-8. */
export function encodeBody(given: NonNullable<unknown>, headers: HeaderList, page: XhrPage): Blob {
  const { parts, type, isText } = extract(given, page);
  const own = headers.get('content-type');
  if (!own && type) setHeader(headers, 'Content-Type', type);
  if (own && isText) {
    setHeader(headers, own[0], own[1].replace(/;\s*charset=(?!"?utf-8)[^;]+/i, ';charset=UTF-8'));
  }
  return new page.node.Blob(parts);
}
