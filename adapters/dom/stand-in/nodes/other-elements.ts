/** The elements that add little to what every element has. */
import { emit } from '../../events/emit';
import { controlOf, formOf } from '../../html/forms';
import { HOST } from '../../page';
import { asScript } from '../../rules';
import { finite, outOfRange, refusal } from '../checks/refusal';
import { closeDialog, setOpen, showDialog } from '../events/disclosure';
import { contentOf } from '../model/documents';
import { givenProps } from '../model/script-nodes';
import { standInOf } from '../model/stand-in-of';
import { peek, stateOf } from '../model/state';
import { styleSheetOf } from '../styles/object-model';
import { StandInHtmlElement } from './html-element';
import { defineSettings, defineValues, setOwn } from './members';
import { reflect } from './reflect';

export class StandInLabel extends StandInHtmlElement {
  static {
    reflect(this.prototype, { texts: 'htmlFor' });
  }

  get control(): HTMLElement | null {
    return standInOf(controlOf(this[HOST]));
  }

  get form(): HTMLElement | null {
    const control = controlOf(this[HOST]);
    return standInOf(control && formOf(control));
  }
}

export class StandInImage extends StandInHtmlElement {
  static {
    reflect(this.prototype, {
      texts: 'alt sizes srcset useMap',
      optionals: 'crossOrigin',
      urls: 'src',
      integers: { height: 0, width: 0 },
    });
    defineValues(this.prototype, {
      complete: false,
      currentSrc: '',
      naturalHeight: 0,
      naturalWidth: 0,
    });
  }
}

export class StandInDetails extends StandInHtmlElement {
  get open(): boolean {
    return this.hasAttribute('open');
  }

  set open(open: boolean) {
    asScript(() => setOpen(this[HOST], !!open));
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

/** A link, a `script` or a `title`. */
export class StandInTextHolder extends StandInHtmlElement {
  get text(): string {
    return this.textContent ?? '';
  }

  set text(text: string) {
    this.textContent = text;
  }
}

const MEDIA_STATES = {
  HAVE_NOTHING: 0,
  HAVE_METADATA: 1,
  HAVE_CURRENT_DATA: 2,
  HAVE_FUTURE_DATA: 3,
  HAVE_ENOUGH_DATA: 4,
  NETWORK_EMPTY: 0,
  NETWORK_IDLE: 1,
  NETWORK_LOADING: 2,
  NETWORK_NO_SOURCE: 3,
};

/** An `audio` or a `video`. It loads nothing, and knows only whether it is paused. */
export class StandInMedia extends StandInHtmlElement {
  static {
    reflect(this.prototype, { texts: 'preload', urls: 'src', flags: 'autoplay controls loop' });
    Object.assign(this, MEDIA_STATES);
    defineValues(this.prototype, {
      ...MEDIA_STATES,
      currentSrc: '',
      duration: NaN,
      ended: false,
      networkState: 0,
      paused: true,
      readyState: 0,
      seeking: false,
    });
    const settings = { currentTime: 0, defaultPlaybackRate: 1, playbackRate: 1, volume: 1 };
    defineSettings(this.prototype, settings, (value, name) => {
      const number = finite('HTMLMediaElement', name, value);
      if (name === 'volume' && (number < 0 || number > 1)) throw outOfRange();
      if (name === 'defaultPlaybackRate' && number === 0) {
        throw refusal('NotSupportedError', 'The operation is not supported.');
      }
    });
  }

  declare paused: boolean;
  declare currentTime: number;

  get muted(): boolean {
    return peek(this[HOST]).isOn ?? !!givenProps(this[HOST])['muted'];
  }

  set muted(muted: boolean) {
    stateOf(this[HOST]).isOn = !!muted;
  }

  play(): Promise<void> {
    setPaused(this, false);
    return Promise.resolve();
  }

  pause(): void {
    setPaused(this, true);
  }

  canPlayType(): string {
    return '';
  }

  load(): void {
    setOwn(this, 'paused', true);
    this.currentTime = 0;
  }
}

function setPaused(media: StandInMedia, paused: boolean): void {
  if (media.paused === paused) return;
  setOwn(media, 'paused', paused);
  emit(media[HOST], paused ? 'pause' : 'play');
}

export class StandInCanvas extends StandInHtmlElement {
  static {
    reflect(this.prototype, { integers: { height: 150, width: 300 } });
  }

  /** What a browser gives for a kind of context that it does not have. */
  getContext(): null {
    return null;
  }
}

export class StandInTemplate extends StandInHtmlElement {
  get content(): Node {
    return standInOf(contentOf(this[HOST]));
  }
}

export class StandInStyle extends StandInHtmlElement {
  static {
    reflect(this.prototype, { texts: 'media type' });
  }

  get sheet(): { disabled: boolean } | null {
    return styleSheetOf(this[HOST]);
  }

  get disabled(): boolean {
    return this.sheet?.disabled ?? false;
  }

  set disabled(disabled: boolean) {
    if (this.sheet) this.sheet.disabled = disabled;
  }
}
