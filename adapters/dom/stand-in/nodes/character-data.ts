import type { HostChild, HostText } from 'furrow';

import { HOST } from '../../page';
import { outOfRange } from '../checks/refusal';
import { createComment, dataOf, isComment } from '../model/character-data';
import { adopted, documentOf } from '../model/documents';
import { insert } from '../model/insertion';
import { createText } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { followSplit, spliceText } from '../selection/boundary';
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
    throw outOfRange(`The offset ${offset} is past the end of the text.`);
  }

  replaceData(offset: number, count: number, data: string): void {
    const end = offset + this.substringData(offset, count).length;
    spliceText(this[HOST], offset, end, data);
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

  get wholeText(): string {
    const isText = (node: HostChild | null): node is HostText => !!node?.isText && !isComment(node);
    let [first, text] = [this[HOST], ''];
    while (isText(first.previous)) first = first.previous;
    for (let node: HostChild | null = first; isText(node); node = node.next) text += dataOf(node);
    return text;
  }

  splitText(offset: number): ChildNode {
    const host = this[HOST];
    const rest = adopted(createText(this.substringData(offset, this.length)), documentOf(host));
    if (host.parent) {
      insert(host.parent, rest, host.next);
      followSplit(host, offset, rest);
    }
    this.deleteData(offset, this.length);
    return standInOf(rest);
  }
}

export class StandInComment extends StandInCharacterData {
  constructor(given: HostText | string = '') {
    super(isHost(given) ? given : createComment(String(given)));
  }
}
