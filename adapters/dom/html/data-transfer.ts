/** The data of a clipboard event. jsdom has no `DataTransfer`, and this is the stand-in page's. */
import { pageList } from './list';

const SHORT_FORMATS = new Map([
  ['text', 'text/plain'],
  ['url', 'text/uri-list'],
]);

function typeOf(format: string): string {
  return SHORT_FORMATS.get(format.toLowerCase()) ?? format.toLowerCase();
}

class Item {
  readonly kind: 'file' | 'string';

  constructor(
    readonly data: File | string,
    readonly type: string,
  ) {
    this.kind = typeof data === 'string' ? 'string' : 'file';
  }

  getAsFile(): File | null {
    return typeof this.data === 'string' ? null : this.data;
  }

  getAsString(receive: (text: string) => void): void {
    if (typeof this.data === 'string') receive(this.data);
  }
}

class Items extends Array<Item> {
  add(data: File | string, type = ''): Item {
    const item = new Item(data, typeof data === 'string' ? type.toLowerCase() : data.type);
    this.push(item);
    return item;
  }

  remove(index: number): void {
    this.splice(index, 1);
  }

  clear(): void {
    this.length = 0;
  }
}

export class Transfer {
  dropEffect = 'none';
  effectAllowed = 'uninitialized';
  readonly items = new Items();

  get files(): File[] {
    return pageList(
      [...this.items].flatMap((item) => item.getAsFile() ?? []),
      'FileList',
    );
  }

  get types(): string[] {
    return [
      ...new Set(Array.from(this.items, ({ kind, type }) => (kind === 'file' ? 'Files' : type))),
    ];
  }

  getData(format: string): string {
    const data = this.items[this.#indexOf(format)]?.data;
    return typeof data === 'string' ? data : '';
  }

  setData(format: string, data: string): void {
    const index = this.#indexOf(format);
    this.items[index < 0 ? this.items.length : index] = new Item(String(data), typeOf(format));
  }

  clearData(format?: string): void {
    if (!format) this.items.clear();
    else if (this.#indexOf(format) >= 0) this.items.remove(this.#indexOf(format));
  }

  setDragImage(): void {}

  #indexOf(format: string): number {
    return this.items.findIndex(({ kind, type }) => kind === 'string' && type === typeOf(format));
  }
}

export function createDataTransfer(text = ''): DataTransfer {
  const data = new Transfer();
  if (text) data.setData('text', text);
  return data as unknown as DataTransfer;
}
