import type { HostNode } from 'furrow';

export const CALLBACK_NAMES = [
  'connectedCallback',
  'disconnectedCallback',
  'adoptedCallback',
  'attributeChangedCallback',
] as const;

export type CallbackName = (typeof CALLBACK_NAMES)[number];

export interface Definition {
  readonly name: string;
  /** The name again, or the tag that a customised built-in extends. */
  readonly tag: string;
  readonly Class: (new () => object) & {
    readonly observedAttributes?: Iterable<unknown>;
    readonly disabledFeatures?: Iterable<unknown>;
  };
  readonly document: HostNode;
  readonly callbacks: Partial<Record<CallbackName, Function>>;
  readonly observed: readonly string[];
  readonly disabled: readonly string[];
  /** The elements whose constructors are running. One that `super()` has taken leaves `null`. */
  readonly upgrading: (HostNode | null)[];
}

/** Of an element whose constructor has begun. */
export interface Custom {
  /** None if the constructor has failed. */
  definition: Definition | undefined;
  isConstructed: boolean;
  hasInternals?: true;
  /** The shadow root that its internals give, since it was attached after the upgrade began. */
  ownShadow?: HostNode;
}

export interface CustomState {
  custom?: Custom;
  /** The customised built-in that the element was made as. */
  is?: string | undefined;
  reactions?: (() => void)[];
  /** Of a document that has a window. */
  registry?: object;
  definitions?: ReadonlyMap<string, Definition>;
}
