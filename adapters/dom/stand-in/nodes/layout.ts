/** There is no layout: every measure is 0, and scrolling or capturing a pointer does nothing. */
import { words } from '../../html/words';
import { defineSettings, defineValues } from './members';

const MEASURES = words('clientHeight clientLeft clientTop clientWidth scrollHeight scrollWidth');
const NO_EFFECT = words(`releasePointerCapture scroll scrollBy scrollIntoView scrollTo
  setPointerCapture`);

export class StandInRect {
  constructor(
    public x = 0,
    public y = 0,
    public width = 0,
    public height = 0,
  ) {}

  static fromRect({ x, y, width, height }: DOMRectInit = {}): StandInRect {
    return new this(x, y, width, height);
  }

  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }

  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }

  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }

  toJSON(): object {
    const { x, y, width, height, top, right, bottom, left } = this;
    return { x, y, width, height, top, right, bottom, left };
  }
}

export function defineLayout(prototype: object): void {
  defineValues(prototype, Object.fromEntries(Array.from(MEASURES, (name) => [name, 0])));
  defineSettings(prototype, { scrollLeft: 0, scrollTop: 0 });
  const methods = {
    ...Object.fromEntries(Array.from(NO_EFFECT, (name) => [name, (): void => {}])),
    getBoundingClientRect: () => new StandInRect().toJSON(),
    getClientRects: (): DOMRect[] => [],
    getAnimations: (): Animation[] => [],
    hasPointerCapture: (): boolean => false,
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
  }
}
