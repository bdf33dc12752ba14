import { errorAtCallSite } from '../environment/call-site';
import { copyOnly } from '../environment/copy-only';
import { nextSerial } from '../environment/serial';
import { commitCount, currentFiber } from '../renderer/current-fiber';
import { hostOf, loneTextOf, Tag, walkFibers, type Fiber, type FiberRoot } from '../renderer/fiber';
import { hostOfInstance } from '../renderer/foreign-nodes';
import type { HostNode, HostText, Platform, Props } from '../renderer/host-node';
import { isOnScreen } from '../renderer/host-walk';
import { createJson, type JsonElement } from '../renderer/json';
import { Outlet } from '../renderer/outlet';
import { originalOf, ownType } from '../renderer/substitute';
import { isOrMemoizes, nameInReact, typeName, type ElementType } from './component-type';

/** The key under which any handle (an `Element`, a platform's ref) gives its `TestNode`. */
export const NODE: unique symbol = Symbol.for('furrow.node');

export type NodeType =
  'class-component' | 'forward-ref' | 'function-component' | 'host-component' | 'memo';

/** The fibers that show in the view. Fragments, providers, portals and boundaries do not. */
const NODE_TYPES: Partial<Record<number, NodeType>> = {
  [Tag.Function]: 'function-component',
  [Tag.Class]: 'class-component',
  [Tag.Host]: 'host-component',
  [Tag.Hoistable]: 'host-component',
  [Tag.Singleton]: 'host-component',
  [Tag.ForwardRef]: 'forward-ref',
  [Tag.Memo]: 'memo',
  [Tag.SimpleMemo]: 'memo',
};

export interface FindOptions {
  /** Whether to look inside a match for more. Defaults to `true`. */
  deep?: boolean;
}

/** A platform whose root renders its waiting updates whenever one of its nodes is read. */
export interface EagerPlatform extends Platform {
  readonly beforeRead?: () => void;
}

/** By host node where there is one, else by either fiber of the pair. */
const nodes = new WeakMap<object, TestNode>();

/**
 * A live view of one component or host element, with the members of react-test-renderer's test
 * instance. Once unmounted, it keeps its type and last props, and has no parent or children.
 */
export class TestNode {
  /** Makes two nodes unequal to `toEqual`, which cannot see private fields. */
  protected readonly serial = nextSerial();
  /** The last fiber that was seen to be current. */
  #fiber: Fiber | null;
  #checkedAt = -1;
  #isMounted = true;
  #wasShown: boolean;
  #props: Props = {};
  readonly #host: HostNode | null;
  readonly #platform: EagerPlatform;

  static {
    copyOnly(this.prototype, ['serial', 'nodeType', 'toJSON']);
  }

  private constructor(fiber: Fiber | null, host: HostNode | null, platform: Platform) {
    this.#fiber = fiber;
    this.#host = host;
    this.#platform = platform;
    this.#wasShown = !fiber && host !== null && isOnScreen(host);
  }

  /** The node for a host node. */
  static of(host: HostNode): TestNode {
    let node = nodes.get(host);
    // A node of another renderer's gets its fiber only once Furrow knows of that root.
    if (!node || (!node.#fiber && host.fiber))
      nodes.set(host, (node = new TestNode(host.fiber as Fiber | null, host, host.platform)));
    return node;
  }

  get [NODE](): TestNode {
    return this;
  }

  /** The tag or component. For `lazy`, and a plain `memo`, the component inside. */
  get type(): ElementType {
    return (this.#fiber ? ownType(this.#fiber) : this.#host?.type) as ElementType;
  }

  get props(): Props {
    if (this.#host) this.#platform.beforeRead?.();
    else this.#current();
    return this.#host ? this.#host.props : this.#props;
  }

  /** The instance of a class component, or what a ref on a host element receives. */
  get instance(): unknown {
    if (this.nodeType === 'class-component') return this.#current()?.stateNode ?? null;
    return (this.#host?.type && this.#platform.getRef?.(this.#host)) || null;
  }

  get parent(): TestNode | null {
    if (!this.#fiber) return this.#host?.parent ? TestNode.of(this.#host.parent) : null;

    for (let fiber = this.#current()?.return; fiber; fiber = fiber.return) {
      if (fiber.tag === Tag.Root) {
        const root = this.nodeFor(fiber);
        return root.children.length > 1 ? root : null;
      }
      if (NODE_TYPES[fiber.tag]) return this.nodeFor(fiber);
    }
    return null;
  }

  get children(): (TestNode | string)[] {
    if (!this.#fiber) {
      return (this.#host?.children ?? []).map((child) =>
        child.isText ? child.text : TestNode.of(child),
      );
    }

    const current = this.#current();
    const children: (TestNode | string)[] = current ? loneTextOf(current) : [];
    this.#walk((fiber) => {
      if (fiber.tag === Tag.Text) children.push(hostOfInstance<HostText>(fiber.stateNode).text);
      else if (NODE_TYPES[fiber.tag]) children.push(this.#below(fiber));
      else return true;
      return false;
    });
    return children;
  }

  get key(): string | null {
    return this.#fiber?.key ?? null;
  }

  /** None for a node that only holds others, such as a root's container. */
  get nodeType(): NodeType | undefined {
    const fiber = this.#fiber;
    return fiber ? NODE_TYPES[(originalOf(fiber) ?? fiber).tag] : 'host-component';
  }

  /** The host node, unless this is a component. */
  get host(): HostNode | null {
    return this.#host instanceof Outlet ? this.#host.target : this.#host;
  }

  /** A node that a script made is unmounted once it has been on screen and has left it. */
  get isMounted(): boolean {
    this.#current();
    if (this.#fiber || !this.#host) return this.#isMounted;
    const isShown = isOnScreen(this.#host);
    this.#wasShown ||= isShown;
    return isShown || !this.#wasShown;
  }

  /** The platform that rendered this node. */
  get platform(): Platform {
    return this.#platform;
  }

  /** The current fiber, else the last one. It is React's private data, and may change. */
  get _fiber(): Fiber | null {
    this.#current();
    return this.#fiber;
  }

  /** @internal What a failed `expect` prints. A getter, because Jest calls it on a copy. */
  get toJSON(): () => JsonElement<unknown[]> {
    return () => createJson(typeName(this.type), this.props, this.children);
  }

  /** This node and its descendants that pass `predicate`, in document order. */
  findAll(predicate: (node: TestNode) => unknown, options?: FindOptions): TestNode[] {
    return this.search(() => true, predicate, options);
  }

  findAllByType(type: ElementType, options?: FindOptions): TestNode[] {
    return this.search(
      (fiber) => ownType(fiber) === type,
      (node) => node.type === type,
      options,
    );
  }

  findAllByProps(props: Props, options?: FindOptions): TestNode[] {
    const wanted = Object.entries(props);
    return this.findAll(
      (node) => wanted.every(([name, value]) => node.props[name] === value),
      options,
    );
  }

  find(predicate: (node: TestNode) => unknown): TestNode {
    const found = this.findAll(predicate, { deep: false });
    return only(found, () => `matching custom predicate: ${predicate.toString()}`);
  }

  findByType(type: ElementType): TestNode {
    const found = this.findAllByType(type, { deep: false });
    return only(found, () => `with node type: "${nameInReact(type) || 'Unknown'}"`);
  }

  findByProps(props: Props): TestNode {
    const found = this.findAllByProps(props, { deep: false });
    return only(found, () => `with props: ${JSON.stringify(props)}`);
  }

  /** @internal Whether this is of `type`, as written in JSX or inside a `memo` or `lazy`. */
  hasType(type: unknown): boolean {
    return this.#fiber ? fiberHasType(this.#fiber, type) : this.type === type;
  }

  /** @internal `findAll`, where only the fibers that pass `sieve` are worth a node. */
  search(
    sieve: (fiber: Fiber) => boolean,
    predicate: (node: TestNode) => unknown,
    options?: FindOptions,
  ): TestNode[] {
    const deep = options?.deep ?? true;
    const found: TestNode[] = predicate(this) ? [this] : [];
    if (found.length > 0 && !deep) return found;
    if (!this.#fiber) {
      const children = this.children.filter((child) => typeof child !== 'string');
      return found.concat(children.flatMap((child) => child.search(sieve, predicate, { deep })));
    }

    this.#walk((fiber) => {
      if (!sieve(fiber) || !NODE_TYPES[fiber.tag]) return true;
      const node = this.#below(fiber);
      if (!predicate(node)) return true;
      found.push(node);
      return deep;
    });
    return found;
  }

  /** @internal The node for another fiber of the same root. */
  nodeFor(fiber: Fiber): TestNode {
    const host =
      fiber.tag === Tag.Root
        ? hostOfInstance<HostNode>((fiber.stateNode as FiberRoot).containerInfo)
        : hostOf(fiber);
    if (host?.fiber) return TestNode.of(host);

    let node = nodes.get(fiber) ?? (fiber.alternate && nodes.get(fiber.alternate));
    if (!node) {
      nodes.set(fiber, (node = new TestNode(fiber, null, this.#platform)));
      node.#props = propsOf(fiber);
    }
    return node;
  }

  /** The node for a fiber that a walk down from this one reached, which proves it current. */
  #below(fiber: Fiber): TestNode {
    const node = this.nodeFor(fiber);
    node.#see(fiber);
    return node;
  }

  #walk(visit: (fiber: Fiber) => boolean): void {
    const fiber = this.#current();
    if (fiber) walkFibers(fiber, visit);
  }

  #current(): Fiber | null {
    this.#platform.beforeRead?.();
    if (this.#fiber && this.#checkedAt !== commitCount()) this.#see(currentFiber(this.#fiber));
    return this.#isMounted ? this.#fiber : null;
  }

  #see(fiber: Fiber | null): void {
    this.#checkedAt = commitCount();
    this.#isMounted = fiber !== null;
    if (!fiber) return;
    this.#fiber = fiber;
    this.#props = propsOf(fiber);
  }
}

export function fiberHasType(fiber: Fiber, type: unknown): boolean {
  return fiber.elementType === type || isOrMemoizes(ownType(fiber), type);
}

function propsOf(fiber: Fiber): Props {
  return NODE_TYPES[fiber.tag] ? (fiber.memoizedProps as Props) : {};
}

/** The wording is react-test-renderer's, because suites that move over match on it. */
function only(found: TestNode[], criteria: () => string): TestNode {
  const [first] = found;
  if (first && found.length === 1) return first;
  const problem = first ? `Expected 1 but found ${found.length} instances` : 'No instances found';
  throw errorAtCallSite(`${problem} ${criteria()}`);
}
