/** The elements that add little to what every element has. */
import { emit } from '../../events/emit';
import { controlOf } from '../../html/forms';
import { HOST } from '../../page';
import { closeDialog, setOpen, showDialog } from '../events/disclosure';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { StandInElement } from './element';
import { reflect } from './reflect';

export class StandInLabel extends StandInElement {
  static {
    reflect(this.prototype, { texts: 'htmlFor' });
  }

  get control(): HTMLElement | null {
    return standInOf(controlOf(this[HOST]));
  }
}

export class StandInAnchor extends StandInElement {
  static {
    reflect(this.prototype, { texts: 'download rel target', urls: 'href' });
  }
}

export class StandInImage extends StandInElement {
  static {
    reflect(this.prototype, {
      texts: 'alt srcset',
      urls: 'src',
      integers: { height: 0, width: 0 },
    });
    Object.assign(this.prototype, { complete: false, naturalHeight: 0, naturalWidth: 0 });
  }
}

export class StandInDetails extends StandInElement {
  get open(): boolean {
    return this.hasAttribute('open');
  }

  set open(open: boolean) {
    setOpen(this[HOST], open);
  }
}

export class StandInDialog extends StandInDetails {
  get returnValue(): string {
    return peek(this[HOST]).returnValue ?? '';
  }

  show(): void {
    showDialog(this[HOST], false);
  }

  showModal(): void {
    showDialog(this[HOST], true);
  }

  close(returnValue?: string): void {
    closeDialog(this[HOST], returnValue);
  }
}

/** An `audio` or a `video`. It loads nothing, and knows only whether it is paused. */
export class StandInMedia extends StandInElement {
  static {
    reflect(this.prototype, { urls: 'src', flags: 'autoplay controls loop' });
  }

  paused = true;
  muted = !!this[HOST].props['muted'];
  currentTime = 0;
  duration = NaN;
  playbackRate = 1;
  volume = 1;

  play(): Promise<void> {
    setPaused(this, false);
    return Promise.resolve();
  }

  pause(): void {
    setPaused(this, true);
  }

  load(): void {
    this.paused = true;
    this.currentTime = 0;
  }
}

function setPaused(media: StandInMedia, paused: boolean): void {
  if (media.paused === paused) return;
  media.paused = paused;
  emit(media[HOST], paused ? 'pause' : 'play');
}

export class StandInCanvas extends StandInElement {
  static {
    reflect(this.prototype, { integers: { height: 150, width: 300 } });
  }

  /** What a browser gives for a kind of context that it does not have. */
  getContext(): null {
    return null;
  }
}

export class StandInSlot extends StandInElement {
  /** There is no shadow DOM, so nothing is ever assigned. */
  assignedNodes(): Node[] {
    return [];
  }
}
