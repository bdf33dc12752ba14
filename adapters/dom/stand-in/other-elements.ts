/** The elements that add little to what every element has. */
import { controlOf } from '../model/forms';
import { StandInElement } from './element';
import { reflect } from './reflect';
import { HOST, standInOf } from './stand-in-of';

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
    reflect(this.prototype, { texts: 'download href rel target' });
  }
}

export class StandInImage extends StandInElement {
  static {
    reflect(this.prototype, { texts: 'alt src srcset', integers: { height: 0, width: 0 } });
    Object.assign(this.prototype, { complete: false, naturalHeight: 0, naturalWidth: 0 });
  }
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
