import { closestHost, type HostNode } from 'furrow';

import { isElement } from '../../html/tree';
import { HOST } from '../../page';
import { outOfRange, refusal } from '../checks/refusal';
import { insert, remove } from '../model/insertion';
import { createElement } from '../model/namespace';
import { standInOf } from '../model/stand-in-of';
import { StandInHtmlElement } from './html-element';
import { namedList } from './named-list';
import { reflect } from './reflect';

function childrenOf(node: HostNode, ...tags: string[]): HostNode[] {
  return node.children.filter(isElement).filter((child) => tags.includes(child.type));
}

/** The head's rows come first and the foot's last, wherever they are written. */
function rowsOf(table: HostNode): HostNode[] {
  const parts = [['thead'], ['tbody', 'tr'], ['tfoot']].flatMap((tags) =>
    childrenOf(table, ...tags),
  );
  return parts.flatMap((part) => (part.type === 'tr' ? part : childrenOf(part, 'tr')));
}

const cellsOf = (row: HostNode): HostNode[] => childrenOf(row, 'td', 'th');

function checkNewIndex(tag: 'td' | 'tr', items: HostNode[], index: number): void {
  if (index >= -1 && index <= items.length) return;
  if (tag === 'td') throw outOfRange();
  throw refusal(
    'IndexSizeError',
    'Cannot insert a row at an index that is less than -1 or greater than the number of existing rows',
  );
}

/** Makes a row or a cell before the one at `index`, or else at the end of `last()`. */
function insertAt(
  tag: 'td' | 'tr',
  items: HostNode[],
  index: number,
  last: () => HostNode,
): HTMLElement {
  checkNewIndex(tag, items, index);
  const [added, next] = [createElement(tag), items[index] ?? null];
  insert(next?.parent ?? last(), added, next);
  return standInOf(added);
}

function deleteAt(tag: 'td' | 'tr', items: HostNode[], index: number): void {
  const item = index >= -1 ? items.at(index) : undefined;
  if (item) remove(item);
  if (item || index === -1) return;
  if (tag === 'td') throw outOfRange();
  throw refusal('IndexSizeError', `Cannot delete a row at index ${index}, where no row exists`);
}

function addBody(table: HostNode): HostNode {
  const body = createElement('tbody');
  insert(table, body, childrenOf(table, 'tbody').at(-1)?.next ?? null);
  return body;
}

export class StandInTable extends StandInHtmlElement {
  get rows(): HTMLElement[] {
    return namedList(() => rowsOf(this[HOST]));
  }

  get caption(): HTMLElement | null {
    return standInOf(childrenOf(this[HOST], 'caption')[0]);
  }

  get tHead(): HTMLElement | null {
    return standInOf(childrenOf(this[HOST], 'thead')[0]);
  }

  get tFoot(): HTMLElement | null {
    return standInOf(childrenOf(this[HOST], 'tfoot')[0]);
  }

  get tBodies(): HTMLElement[] {
    return namedList(() => childrenOf(this[HOST], 'tbody'));
  }

  createTBody(): HTMLElement {
    return standInOf(addBody(this[HOST]));
  }

  insertRow(index = -1): HTMLElement {
    const [table, rows] = [this[HOST], rowsOf(this[HOST])];
    const last = (): HostNode =>
      rows.at(-1)?.parent ?? childrenOf(table, 'tbody').at(-1) ?? addBody(table);
    return insertAt('tr', rows, index, last);
  }

  deleteRow(index: number): void {
    deleteAt('tr', rowsOf(this[HOST]), index);
  }
}

export class StandInTableSection extends StandInHtmlElement {
  get rows(): HTMLElement[] {
    return namedList(() => childrenOf(this[HOST], 'tr'));
  }

  insertRow(index = -1): HTMLElement {
    return insertAt('tr', childrenOf(this[HOST], 'tr'), index, () => this[HOST]);
  }

  deleteRow(index: number): void {
    deleteAt('tr', childrenOf(this[HOST], 'tr'), index);
  }
}

export class StandInTableRow extends StandInHtmlElement {
  get cells(): HTMLElement[] {
    return namedList(() => cellsOf(this[HOST]));
  }

  get rowIndex(): number {
    const table = closestHost(this[HOST], (above) => above.type === 'table');
    return table ? rowsOf(table).indexOf(this[HOST]) : -1;
  }

  get sectionRowIndex(): number {
    const { parent } = this[HOST];
    if (parent?.type === 'table') return this.rowIndex;
    return parent ? childrenOf(parent, 'tr').indexOf(this[HOST]) : -1;
  }

  insertCell(index = -1): HTMLElement {
    return insertAt('td', cellsOf(this[HOST]), index, () => this[HOST]);
  }

  deleteCell(index: number): void {
    deleteAt('td', cellsOf(this[HOST]), index);
  }
}

export class StandInTableCell extends StandInHtmlElement {
  static {
    reflect(this.prototype, { texts: 'abbr headers scope', integers: { colSpan: 1, rowSpan: 1 } });
  }

  get cellIndex(): number {
    const { parent } = this[HOST];
    return parent?.type === 'tr' ? cellsOf(parent).indexOf(this[HOST]) : -1;
  }
}
