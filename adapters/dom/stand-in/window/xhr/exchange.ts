/** The states of one `XMLHttpRequest`, and its events, in jsdom's order. */
import type { Outgoing } from './outgoing';
import type { XhrPage } from './page';
import { Received } from './response';
import { Transfer, type Incoming } from './transfer';

export const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };

function progress(loaded = 0, total = 0): ProgressEventInit {
  return { loaded, total, lengthComputable: total > 0 };
}

export class Exchange {
  state = STATES.UNSENT;
  received: Received | undefined;
  #timeout = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #sentAt = 0;
  /** The one that is under way. A listener may end it or start another, so each step looks again. */
  #transfer: Transfer | undefined;
  /** The size of the body, for as long as listeners wait to hear that it has gone. */
  #uploading: number | undefined;

  constructor(
    private readonly xhr: EventTarget,
    readonly upload: EventTarget,
    private readonly page: XhrPage,
  ) {}

  get isSent(): boolean {
    return this.#transfer !== undefined;
  }

  get timeout(): number {
    return this.#timeout;
  }

  /** The time counts from `send`, also for a limit that is set later. */
  set timeout(limit: number) {
    const { node } = this.page;
    this.#timeout = limit;
    node.clearTimeout(this.#timer);
    if (!this.isSent || limit === 0) return;
    const left = Math.max(0, this.#sentAt + limit - node.Date.now());
    this.#timer = node.setTimeout(() => this.#timeOut(), Math.min(left, 2 ** 31 - 1));
  }

  open(): void {
    this.#drop();
    this.received = undefined;
    if (this.state !== STATES.OPENED) this.#enter(STATES.OPENED);
  }

  send(request: Outgoing): void {
    const transfer = (this.#transfer = new Transfer(this.page));
    const { body, hasUploadListener } = request;
    this.page.open.add(this.#drop);
    this.#sentAt = this.page.node.Date.now();
    this.#uploading = undefined;
    this.timeout = this.#timeout;
    this.page.fire(this.xhr, 'loadstart', progress());
    if (this.#transfer !== transfer) return;
    if (body && hasUploadListener) {
      this.#uploading = body.size;
      this.page.fire(this.upload, 'loadstart', progress(0, body.size));
    }
    transfer
      .start(request, () => this.#transfer === transfer && this.#endUpload('load'))
      .then((incoming) => this.#receive(transfer, incoming))
      .catch((error: unknown) => this.#transfer === transfer && this.#failBy(error));
  }

  abort(): void {
    if (this.isSent) this.#fail('abort');
    if (this.state !== STATES.DONE) return;
    this.state = STATES.UNSENT;
    this.received = undefined;
  }

  async #receive(transfer: Transfer, { head, chunks, loaded }: Incoming): Promise<void> {
    const isOver = (): boolean => this.#transfer !== transfer;
    const total = Number(head.headers.get('content-length')) || 0;
    if (isOver()) return;
    const received = (this.received = new Received(head, this.page));
    this.#enter(STATES.HEADERS_RECEIVED);
    if (!isOver()) this.#endUpload('load');

    let reported = total > 0 ? undefined : 0;
    const report = (): void => {
      if (isOver() || reported === loaded()) return;
      this.page.fire(this.xhr, 'progress', progress((reported = loaded()), total));
    };
    for await (const chunk of chunks) {
      if (isOver()) return;
      received.add(chunk);
      this.#enter(STATES.LOADING);
      report();
    }
    report();
    if (isOver()) return;
    this.#release();
    this.#enter(STATES.DONE);
    this.#end(this.xhr, 'load', progress(loaded(), total));
  }

  #enter(state: number): void {
    this.state = state;
    this.page.fire(this.xhr, 'readystatechange');
  }

  #end(target: EventTarget, type: string, init = progress()): void {
    this.page.fire(target, type, init);
    this.page.fire(target, 'loadend', init);
  }

  #endUpload(type: string): void {
    const size = this.#uploading;
    this.#uploading = undefined;
    if (size === undefined) return;
    if (type !== 'load') return this.#end(this.upload, type);
    this.page.fire(this.upload, 'progress', progress(size, size));
    this.#end(this.upload, type, progress(size, size));
  }

  #fail(type: string): void {
    this.#drop();
    this.received = undefined;
    this.#enter(STATES.DONE);
    this.#endUpload(type);
    this.#end(this.xhr, type);
  }

  /** The event cannot say why, so jsdom logs that. */
  #failBy(error: unknown): void {
    this.#fail('error');
    this.page.log(String(error), 'XMLHttpRequest');
  }

  /** Unlike a browser, jsdom sends a last `progress`, and then goes back to the first state. */
  #timeOut(): void {
    const isUploading = this.#uploading !== undefined;
    this.#drop();
    this.received = undefined;
    this.page.fire(isUploading ? this.upload : this.xhr, 'progress', progress());
    this.#enter(STATES.DONE);
    this.#endUpload('timeout');
    if (isUploading) this.page.fire(this.xhr, 'progress', progress());
    this.#end(this.xhr, 'timeout');
    if (this.state === STATES.DONE) this.state = STATES.UNSENT;
  }

  #release(): void {
    this.#transfer = undefined;
    this.page.node.clearTimeout(this.#timer);
    this.page.open.delete(this.#drop);
  }

  readonly #drop = (): void => {
    this.#transfer?.stop();
    this.#release();
  };
}
