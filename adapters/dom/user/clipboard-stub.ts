/** `navigator.clipboard`, in memory. */
import { perTest } from 'furrow';

/** It holds text as text, so that to read it back needs no `FileReader`, and no timer. */
class StubItem {
  constructor(readonly data: Readonly<Record<string, Blob | string>>) {}

  get types(): string[] {
    return Object.keys(this.data);
  }

  async getType(type: string): Promise<Blob> {
    const value = this.data[type];
    if (value !== undefined) return typeof value === 'string' ? new Blob([value], { type }) : value;
    throw new Error(`${type} is not one of the available MIME types on this item.`);
  }
}

/** jsdom's blobs have no `text()`. */
function readBlob(blob: Blob): Promise<string> {
  if (typeof blob.text === 'function') return blob.text();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsText(blob);
  });
}

export async function readItem(item: ClipboardItem, type: string): Promise<string> {
  const value = item instanceof StubItem ? item.data[type] : undefined;
  return typeof value === 'string' ? value : readBlob(await item.getType(type));
}

export function createItem(type: string, value: Blob | string): ClipboardItem {
  return new StubItem({ [type]: value }) as unknown as ClipboardItem;
}

export function createClipboard(): Clipboard {
  let items: ClipboardItems = [];
  return Object.assign(new EventTarget(), {
    read: async () => [...items],
    async readText() {
      const texts = items.flatMap((item) => {
        const type = ['text/plain', ...item.types].find(
          (each) => each.startsWith('text/') && item.types.includes(each),
        );
        return type ? readItem(item, type) : [];
      });
      return (await Promise.all(texts)).join('');
    },
    async write(written: ClipboardItems) {
      items = written;
    },
    async writeText(text: string) {
      items = [createItem('text/plain', String(text))];
    },
  });
}

/** Each test starts with an empty clipboard, although one `setup()` may serve a whole file. */
export const testClipboard = perTest('dom.clipboard', createClipboard);

export function navigatorOf(): Partial<Navigator> | undefined {
  return (globalThis as { navigator?: Navigator }).navigator;
}

/** A browser's own clipboard asks for permission, and is shared with other tests and with the user. */
export function isSystemClipboard(clipboard: unknown): clipboard is Clipboard {
  const { Clipboard } = globalThis as Partial<typeof globalThis>;
  return !!Clipboard && clipboard instanceof Clipboard && /\[native code]/.test(String(Clipboard));
}

/** Makes the test's clipboard `navigator.clipboard`. A test can still assign a mock of its own. */
export function attachClipboard(navigator: object): void {
  Object.defineProperty(navigator, 'clipboard', {
    configurable: true,
    get: testClipboard,
    set(value: unknown) {
      Object.defineProperty(navigator, 'clipboard', { value, configurable: true, writable: true });
    },
  });
}
