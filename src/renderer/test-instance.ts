import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { nextSerial } from '../environment/serial';
import { currentFiber } from './current-fiber';
import type { Fiber } from './fiber';
import type { HostChild, HostNode, Platform, Props } from './host-node';
import { createJson } from './json';
import type { Copies } from './printable';

export type TestNode = TestInstance | string;

export interface JsonElement {
  type: string;
  props: Record<string, unknown>;
  children: JsonNode[];
  $$typeof: symbol;
}

export type JsonNode = JsonElement | string;

export interface QueryOptions {
  /** Whether this instance itself may match. Defaults to `false`. */
  includeSelf?: boolean | undefined;
  /** Whether to leave out a match that holds another. Defaults to `false`. */
  matchDeepestOnly?: boolean | undefined;
}

export type TransformHiddenProps = (input: {
  props: Record<string, unknown>;
  type: string;
}) => Record<string, unknown>;

/** With a transform, hidden nodes stay in view. */
export interface BarePlatform extends Platform {
  readonly transformHiddenInstanceProps?: TransformHiddenProps | undefined;
}

const instances = new WeakMap<HostNode, TestInstance>();

/** The one `TestInstance` of a node. */
export function instanceOf(node: HostNode): TestInstance {
  let instance = instances.get(node);
  if (!instance) instances.set(node, (instance = new TestInstance(node)));
  return instance;
}

/** A live, read-only view of one host element, or of a root's container. */
export class TestInstance {
  /** Makes two instances unequal to `toEqual`, which cannot see private fields. */
  protected readonly serial = nextSerial();
  readonly #node: HostNode;
  #hidden: { from: Props; props: Props } | undefined;

  /** Furrow makes instances; a test gets them from `container` and from refs. */
  constructor(node: HostNode) {
    this.#node = node;
  }

  /** The tag, or `''` for the container. */
  get type(): string {
    return this.#node.type;
  }

  get props(): Props {
    const { hidden, props, type } = this.#node;
    const transform = hidden && transformOf(this.#node);
    if (!transform) return props;
    if (this.#hidden?.from !== props)
      this.#hidden = { from: props, props: transform({ props, type }) };
    return this.#hidden.props;
  }

  /** `null` for the container, and for an element that was taken out of its parent. */
  get parent(): TestInstance | null {
    return this.#node.parent && instanceOf(this.#node.parent);
  }

  /** The elements and text directly inside, less what Suspense or Activity hides. */
  get children(): TestNode[] {
    return this.#node.children
      .filter(isInView)
      .map((child) => (child.isText ? child.text : instanceOf(child)));
  }

  /** The current fiber, or `null` for the container. It is React's private data, and may change. */
  get unstable_fiber(): Fiber | null {
    const fiber = this.#node.fiber as Fiber;
    return this.#node.type ? (currentFiber(fiber) ?? fiber) : null;
  }

  /** The element as plain data, which a snapshot prints as JSX. `null` while it is hidden. */
  toJSON(): JsonElement | null {
    return isInView(this.#node) ? this.#json(new Map()) : null;
  }

  /** The descendants that pass `predicate`, in document order. */
  queryAll(predicate: (instance: TestInstance) => unknown, options?: QueryOptions): TestInstance[] {
    if (typeof predicate !== 'function') {
      throw misuse(`\`queryAll\` expects a function, but got ${describeValue(predicate)}.`);
    }
    const deepestOnly = options?.matchDeepestOnly;
    const found: TestInstance[] = [];
    const visit = (instance: TestInstance, mayMatch?: boolean): void => {
      if (mayMatch && !deepestOnly && predicate(instance)) found.push(instance);
      const before = found.length;
      for (let child = instance.#node.firstChild; child; child = child.next) {
        if (!child.isText && isInView(child)) visit(instanceOf(child), true);
      }
      if (mayMatch && deepestOnly && found.length === before && predicate(instance)) {
        found.push(instance);
      }
    };
    visit(this, options?.includeSelf);
    return found;
  }

  #json(copies: Copies): JsonElement {
    const children = this.children.map((child) =>
      typeof child === 'string' ? child : child.#json(copies),
    );
    const json = createJson(this.type, this.props, children, copies);
    // Unlike react-test-renderer, test-renderer lets `toEqual` see the mark.
    return { ...json, $$typeof: Reflect.get(json, '$$typeof') as symbol };
  }
}

function transformOf(child: HostChild): TransformHiddenProps | undefined {
  return (child.platform as BarePlatform).transformHiddenInstanceProps;
}

function isInView(child: HostChild): boolean {
  return !child.hidden || Boolean(transformOf(child));
}
