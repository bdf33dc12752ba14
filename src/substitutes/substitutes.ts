/** Decides, for each component that is about to mount, whether something runs in its place. */
import type { ReactElement } from 'react';

import { errorAtCallSite } from '../environment/call-site';
import { sharedState } from '../environment/shared-state';
import { cureFor } from '../hosts/private-part';
import type { Lazy } from '../hosts/react';
import { REACT_DOM } from '../hosts/react-dom';
import { hearWorkOf, setWorkListener } from '../renderer/before-work';
import { commitCount } from '../renderer/current-fiber';
import { fiberRootOf, Tag, type Fiber, type FiberRoot } from '../renderer/fiber';
import { originalOf } from '../renderer/substitute';
import { isOrMemoizes } from '../tree/component-type';
import { AsyncPlaces } from './async-place';
import type { AsyncComponent } from './async-run';
import { isAsync } from './is-async';
import { isLazy, isMemo, loaded } from './layers';
import { guardLazy, laziesAmong } from './lazy-guard';
import type { StubOptions } from './options';
import { isBelowPassed, isPartOfPrimitive, type IsPrimitive } from './shallow';
import { stub } from './stub';

const state = sharedState('substitutes', () => ({
  roots: new WeakMap<FiberRoot, Substitutes>(),
  /** How many roots have stubs. While none has, a fiber costs one check for `async`. */
  stubbing: 0,
  /** While any has: the last fiber that React began, and the commit count at that time. */
  working: null as Fiber | null,
  workingAt: -1,
}));

const COMPONENT_TAGS = new Set<number>([
  Tag.Function,
  Tag.Class,
  Tag.Indeterminate,
  Tag.ForwardRef,
  Tag.Memo,
  Tag.Lazy,
]);

/** The stubs and async components of one root. */
export class Substitutes {
  /** The element that the test passed last. */
  passed: ReactElement | undefined;
  readonly #root: FiberRoot;
  readonly #stubs: readonly unknown[];
  readonly #isShallow: boolean;
  readonly #isPrimitive: IsPrimitive | undefined;
  readonly #undo: (() => void)[] = [];
  #async: AsyncPlaces | undefined;

  constructor(root: FiberRoot, options: StubOptions, isPrimitive: IsPrimitive | undefined) {
    this.#root = root;
    this.#stubs = [...(options.stub ?? [])];
    this.#isShallow = options.shallow ?? false;
    this.#isPrimitive = isPrimitive;
    if (!hearWorkOf(root) && this.hasStubs) throw cannotStub();
    state.roots.set(root, this);
    setWorkListener(onWork);
    if (!this.hasStubs) return;

    state.stubbing += 1;
    this.#undo.push(() => {
      state.stubbing -= 1;
      state.working = null;
    });
    this.#guard(this.#stubs.filter(isLazy));
  }

  static of(root: FiberRoot): Substitutes | undefined {
    return state.roots.get(root);
  }

  get hasStubs(): boolean {
    return this.#isShallow || this.#stubs.length > 0;
  }

  /** Has each async component run again. */
  refresh(): void {
    this.#async?.refreshes.refresh();
  }

  dispose(): void {
    state.roots.delete(this.#root);
    for (const undo of this.#undo.splice(0)) undo();
  }

  mount(fiber: Fiber): void {
    const written = fiber.elementType;
    if (this.#isListed(written) || this.#isCutOff(fiber)) return stub(fiber, written);

    const type = loaded(written);
    if (this.#isListed(type)) return stub(fiber, type);

    const component = asyncComponentOf(type);
    if (component) (this.#async ??= new AsyncPlaces()).take(fiber, type, component);
  }

  update(fiber: Fiber): void {
    if (!this.#isShallow) return;
    const lazies = laziesAmong(fiber.pendingProps);
    if (lazies.length > 0 && this.passed && isBelowPassed(fiber, this.passed)) this.#guard(lazies);
  }

  #isListed(type: unknown): boolean {
    return this.#stubs.some((listed) => isOrMemoizes(type, listed));
  }

  #isCutOff(fiber: Fiber): boolean {
    if (!this.#isShallow || !this.passed || !isBelowPassed(fiber, this.passed)) return false;
    return !this.#isPrimitive || !isPartOfPrimitive(fiber, this.#isPrimitive);
  }

  #guard(lazies: Lazy[]): void {
    for (const lazy of lazies) this.#undo.push(guardLazy(lazy, this.#isComparing));
  }

  /** Whether React is at work on this root, and is not mounting a `lazy` that is real. */
  readonly #isComparing = (): boolean => {
    const { working, workingAt } = state;
    if (!working || working.tag === Tag.Lazy || workingAt !== commitCount()) return false;
    return fiberRootOf(working) === this.#root;
  };
}

function cannotStub(): Error {
  return errorAtCallSite(
    `\`stub\` and \`shallow\` cannot work with this build of \`react-dom\` ${REACT_DOM.version()}. ` +
      `They need a development build. ${cureFor(REACT_DOM)} Or run this file in the node environment.`,
  );
}

/** React gives the function inside a `memo` a fiber of its own only if there is a comparison. */
function asyncComponentOf(type: unknown): AsyncComponent | undefined {
  const inner = isMemo(type) && !type.compare ? type.type : type;
  return isAsync(inner) ? (inner as AsyncComponent) : undefined;
}

function substitutesFor(fiber: Fiber): Substitutes | undefined {
  const root = fiberRootOf(fiber);
  return root ? state.roots.get(root) : undefined;
}

function onWork(fiber: Fiber): void {
  const { stubbing } = state;
  if (stubbing > 0) {
    state.working = fiber;
    state.workingAt = commitCount();
    if (fiber.alternate !== null) substitutesFor(fiber)?.update(fiber);
  }
  if (fiber.alternate !== null || fiber.tag === Tag.Host || !COMPONENT_TAGS.has(fiber.tag)) return;
  if (stubbing === 0 && fiber.tag !== Tag.Lazy && !asyncComponentOf(fiber.elementType)) return;
  if (!originalOf(fiber)) substitutesFor(fiber)?.mount(fiber);
}
