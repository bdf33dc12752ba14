import type { JSXElementConstructor } from 'react';

import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import type { AnyKind, Element } from '../harness/element';
import type { ElementOf, InferComponentProps } from '../harness/kind';
import type { Props } from '../renderer/host-node';
import { outerNode } from '../tree/as-written';
import { isOrMemoizes, problemWithComponent } from '../tree/component-type';
import { isHandle, isPageNode, type Handle } from '../tree/subject';
import { NODE, type TestNode } from '../tree/test-node';
import type { Cause } from './cause';

/** One render of one component. */
export interface Render<Own = Props> {
  /** A live handle: it shows the component as it is now. */
  readonly element: ElementOf<AnyKind, JSXElementConstructor<Own>, Own>;
  readonly phase: 'mount' | 'update';
  /** The props of this render. */
  readonly props: Readonly<Own>;
  /** What differs from the render before. For a mount, nothing does. */
  readonly changed: { props: string[]; state: boolean; context: boolean };
  /** Whether this is an update that only its parent caused. */
  readonly wasted: boolean;
}

export interface Commit {
  /** Parents come before their children. */
  readonly renders: Render[];
  /** What the screen said once this commit had changed it. */
  readonly text: string;
}

/** A component, or one `Element` of it. */
export type RenderSubject = JSXElementConstructor<never> | Handle;

/** A render, with what it takes to pick it out and to explain it. */
export interface Entry {
  readonly render: Render;
  readonly node: TestNode;
  /** The component as it was written, and what a `lazy` has loaded. */
  readonly types: readonly unknown[];
  readonly cause: Cause;
  /** Whether it is what a tag is on the web, as `View` is. It counts only when asked for by name. */
  readonly isPrimitive: boolean;
  /** Counted from 1. */
  readonly commit: number;
}

const ENTRIES: unique symbol = Symbol.for('furrow.renders');

/** What has rendered during an action. */
export interface RenderRecord {
  /** Each change that React made to the screen, in order. */
  readonly commits: Commit[];
  /** The renders of a component, or of one `Element`, in order. */
  readonly of: {
    <Type extends JSXElementConstructor<never>>(type: Type): Render<InferComponentProps<Type>>[];
    <Own = Props>(element: Handle & Partial<Pick<Element<unknown, Own>, 'props'>>): Render<Own>[];
  };
}

export function createRecord(commits: Commit[], entries: readonly Entry[]): RenderRecord {
  const of = (subject: unknown): Render[] =>
    entries.filter(isOf(subject, 'record.of')).map(({ render }) => render);
  return Object.defineProperty({ commits, of } as RenderRecord, ENTRIES, { value: entries });
}

export function withoutPrimitives(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ isPrimitive }) => !isPrimitive);
}

/** None for a value that is no record. */
export function entriesOf(value: unknown): readonly Entry[] | undefined {
  return (value as { [ENTRIES]?: Entry[] } | null | undefined)?.[ENTRIES];
}

/** Throws for a subject that can never render: it would pass for one that did not. */
export function isOf(subject: unknown, caller: string): (entry: Entry) => boolean {
  const node = isHandle(subject) ? outerNode(subject[NODE]) : undefined;
  if (node?.nodeType && node.nodeType !== 'host-component') return (entry) => entry.node === node;

  const problem =
    node || isPageNode(subject) || typeof subject === 'string'
      ? `it is ${node ? 'a host element' : describeValue(subject)}. Only components render: pass ` +
        'one, or an element of one from `findOne`.'
      : problemWithComponent(subject, 'has no renders');
  if (problem) throw misuse(`\`${caller}\` needs a component, but ${problem}`);
  return ({ types }) => types.some((type) => isOrMemoizes(type, subject));
}
