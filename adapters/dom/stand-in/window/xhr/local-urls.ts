/** `data:` and `blob:` addresses, which need no server. */
import { builtIn, type XhrPage } from './page';

export async function readLocal(url: URL, page: XhrPage): Promise<[type: string, bytes: Buffer]> {
  const { Buffer, resolveObjectURL } = builtIn(page, 'buffer');
  const blob = resolveObjectURL(url.href) as Blob | undefined;
  if (blob) return [blob.type, Buffer.from(await page.bytesOf(blob))];

  const [, type, base64, data] = /^data:([^,]*?)(; *base64)?,([^#]*)/i.exec(url.href) ?? [];
  if (data === undefined) throw new Error(`Nothing can be loaded from ${url.href}`);
  const binary = data.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return [type || 'text/plain;charset=US-ASCII', Buffer.from(binary, base64 ? 'base64' : 'latin1')];
}
