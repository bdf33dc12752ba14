import type { HostText } from 'furrow';

import { HOST } from '../../page';
import { createComment, dataOf, setData } from '../model/character-data';
import { adopted, documentOf } from '../model/documents';
import { insert } from '../model/insertion';
import { createText } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { openSlotOf } from '../shadow/slots';
import { ChildMembers } from './child';
import { mixIn } from './members';
import { StandInNode } from './node';
import { isHost } from './target';

export class StandInCharacterData extends StandInNode<HostText> {
  static {
    mixIn(this.prototype, ChildMembers);
  }

  get data(): string {
    return dataOf(this[HOST]);
  }

  set data(data: string | null) {
    this.nodeValue = data;
  }

  get length(): number {
    return this.data.length;
  }

  substringData(offset: number, count: number): string {
    if (offset <= this.length) return this.data.slice(offset, offset + count);
    throw new DOMException(`The offset ${offset} is past the end of the text.`, 'IndexSizeError');
  }

  replaceData(offset: number, count: number, data: string): void {
    const end = offset + this.substringData(offset, count).length;
    setData(this[HOST], this.data.slice(0, offset) + data + this.data.slice(end));
  }

  appendData(data: string): void {
    this.replaceData(this.length, 0, data);
  }

  insertData(offset: number, data: string): void {
    this.replaceData(offset, 0, data);
  }

  deleteData(offset: number, count: number): void {
    this.replaceData(offset, count, '');
  }
}

export class StandInText extends StandInCharacterData {
  constructor(given: HostText | string = '') {
    super(isHost(given) ? given : createText(String(given)));
  }

  get assignedSlot(): HTMLElement | null {
    return openSlotOf(this[HOST]);
  }

  splitText(offset: number): ChildNode {
    const host = this[HOST];
    const rest = adopted(createText(this.substringData(offset, Infinity)), documentOf(host));
    if (host.parent) insert(host.parent, rest, host.next);
    this.deleteData(offset, Infinity);
    return standInOf(rest);
  }
}

export class StandInComment extends StandInCharacterData {
  constructor(given: HostText | string = '') {
    super(isHost(given) ? given : createComment(String(given)));
  }
}
