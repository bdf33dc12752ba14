import { HOST } from '../../page';
import { replaceAll } from '../model/insertion';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { StandInDocument } from '../nodes/document';
import { StandInHtmlElement } from '../nodes/html-element';
import { reflect } from '../nodes/reflect';
import { parser } from '../parsing/fragment';
import { treeAdapter, type Nodes } from '../parsing/tree-adapter';
import type { Frame } from './frame';
import { finishLoading } from './loading';

export class StandInIFrame extends StandInHtmlElement {
  static {
    reflect(this.prototype, {
      texts: 'height name srcdoc width',
      flags: 'allowFullscreen',
      urls: 'src',
    });
  }

  get contentDocument(): Node | null {
    return standInOf(peek(this[HOST]).shownFrame?.document);
  }

  get contentWindow(): object | null {
    return standInOf(peek(this[HOST]).shownFrame?.window);
  }
}

export class StandInFrameDocument extends StandInDocument {
  /** What `write` has been given since `open`. */
  #written = '';

  get #frame(): Frame {
    return peek(this[HOST]).frame as Frame;
  }

  override get URL(): string {
    return this.#frame.url;
  }

  override get location(): Location {
    return Reflect.get(standInOf(this.#frame.window), 'location') as Location;
  }

  get readyState(): DocumentReadyState {
    return this.#frame.readyState;
  }

  open(): this {
    this.#written = '';
    replaceAll(this[HOST], null);
    return this;
  }

  write(...texts: string[]): void {
    this.#written += texts.join('');
    const parsed = parser().parse<Nodes>(this.#written, { treeAdapter, scriptingEnabled: false });
    replaceAll(this[HOST], parsed.children.find((child) => !child.isText) ?? null);
  }

  writeln(...texts: string[]): void {
    this.write(...texts, '\n');
  }

  close(): void {
    this.#written = '';
    finishLoading(this.#frame);
  }
}
