/** What Enzyme and an adapter hand each other. */
import type { ElementType } from 'react';

export type Props = Record<string, unknown>;

/** A snapshot of one component or host element. Enzyme runs its whole API on trees of these. */
export interface EnzymeNode {
  nodeType: 'class' | 'function' | 'host' | 'portal';
  type: unknown;
  props: Props;
  key: string | undefined;
  ref: unknown;
  instance: unknown;
  /** Nodes, text and empty values: one, or a list. */
  rendered: unknown;
}

/** A React element, with the fields that differ between versions of React. */
export interface AnyElement {
  type: unknown;
  props: Props;
  key: string | null;
  ref?: unknown;
}

/** The options of `mount`, `shallow` and `render`. */
export interface RendererOptions {
  mode?: string;
  attachTo?: Element;
  hydrateIn?: Element;
  context?: Props;
  childContextTypes?: Props;
  wrappingComponent?: ElementType;
  wrappingComponentProps?: Props;
  suspenseFallback?: unknown;
}

export function isNode(value: unknown): value is EnzymeNode {
  return typeof value === 'object' && value !== null && 'rendered' in value;
}
