import { ariaTreeOf, printAriaTree } from '../aria/snapshot';
import type { DebugOptions } from '../debug/debug-options';
import { shortTag } from '../debug/tree-printer';
import { misuse } from '../environment/call-site';
import { copyOnly } from '../environment/copy-only';
import { describeValue } from '../environment/describe-value';
import { nextSerial } from '../environment/serial';
import type { Fiber } from '../renderer/fiber';
import type { Props } from '../renderer/host-node';
import { createJson, type JsonElement } from '../renderer/json';
import { catchUp } from '../renderer/perform';
import { innerNode, writtenName, writtenRef, writtenType } from '../tree/as-written';
import type { ElementType } from '../tree/component-type';
import { toJson } from '../tree/serialize';
import type { Handle } from '../tree/subject';
import { NODE, type FindOptions, type TestNode } from '../tree/test-node';
import { throwRejections } from '../waiting/handler-promises';
import { settle } from '../waiting/settle';
import { debug } from './debug';
import { dispatch, type DispatchOptions } from './dispatch';
import { elementOf } from './element-of';
import { asWritten, findAll, findAt, findOne, type Index } from './find';
import {
  invoke,
  invokeAndWait,
  type ArgumentsOf,
  type FunctionProp,
  type ResultOf,
} from './invoke';
import type { ElementOf, InstanceOf, Kind, PropsOf, PropsPattern, TypeOf } from './kind';
import type { Predicate } from './predicates';
import { optionsOf } from './root-options';

/** The types of a platform that declares none: any tag, with any props. */
export interface AnyKind extends Kind {
  readonly tags: Record<string, Props>;
  readonly element: Element<this['type'], this['props']>;
}

/** A key, not a private field, so that a platform can put a proxy around its elements. */
const LOCATE = Symbol('locate');

function flushed(element: Handle): TestNode {
  catchUp();
  return element[NODE];
}

/** A live handle on a component or a host element. It always reads the committed tree. */
export class Element<Type = ElementType, Own = Props, K extends Kind = AnyKind> {
  /** Makes two elements unequal to `toEqual`, which cannot see their nodes. */
  protected readonly serial = nextSerial();
  declare private readonly [LOCATE]: () => TestNode;

  static {
    copyOnly(this.prototype, ['serial', 'toJSON']);
  }

  /** Furrow makes elements; a test gets them from `root`, `find` and the queries. */
  constructor(locate: () => TestNode) {
    Object.defineProperty(this, LOCATE, { value: locate });
  }

  get [NODE](): TestNode {
    return this[LOCATE]();
  }

  /** The tag or component, as it was written in JSX. */
  get type(): Type {
    return writtenType(this[NODE]) as Type;
  }

  get props(): Readonly<Own> {
    return this[NODE].props as Own;
  }

  /** A class component's instance. For any other element, and for a stub, it is `null`. */
  get instance(): InstanceOf<Type> {
    const node = innerNode(this[NODE]);
    return (node.host ? null : node.instance) as InstanceOf<Type>;
  }

  get parent(): ElementOf<K> | null {
    const { parent } = this[NODE];
    return parent && elementOf(parent);
  }

  /** The elements and text directly inside. Fragments, providers and boundaries are transparent. */
  get children(): (ElementOf<K> | string)[] {
    const { children } = innerNode(this[NODE]);
    return children.map((child) => (typeof child === 'string' ? child : elementOf(child)));
  }

  /** Gives the element as JSX, and logs it. It works when destructured. */
  get debug(): (options?: DebugOptions | string) => string {
    return (options) => debug(this[NODE], options);
  }

  /** This element and its descendants of a type, with these props, in document order. */
  find<T extends TypeOf<K>>(type: T, props?: PropsPattern<PropsOf<K, T>>): ElementOf<K, T>[] {
    throwRejections();
    return findAll('find', flushed(this), type, props).map(elementOf);
  }

  /** The one match of `find`. It throws if there is none, or more than one. */
  findOne<T extends TypeOf<K>>(type: T, props?: PropsPattern<PropsOf<K, T>>): ElementOf<K, T> {
    return elementOf(findOne(flushed(this), type, props));
  }

  /** The match of `find` at an index. It throws if there is none. */
  findAt<T extends TypeOf<K>>(
    type: T,
    at: Index,
    props?: PropsPattern<PropsOf<K, T>>,
  ): ElementOf<K, T> {
    return elementOf(findAt(flushed(this), type, at, props));
  }

  /** This element and its descendants that pass `predicate`, in document order. */
  query<T extends ElementType = ElementType>(
    predicate: Predicate,
    options?: FindOptions,
  ): ElementOf<K, T>[] {
    if (typeof predicate !== 'function') {
      throw misuse(
        `\`query\` expects a function, but got ${describeValue(predicate)}. Use \`find\` for a type.`,
      );
    }
    const passes = (node: TestNode): unknown =>
      node.nodeType && predicate(node, node._fiber as Fiber);
    return asWritten(flushed(this).findAll(passes, options)).map(elementOf);
  }

  /** Calls this host element's handler with an event, and renders what follows. */
  dispatch(name: string, event?: unknown, options: DispatchOptions = {}): this {
    dispatch(this[NODE], name, event, options);
    return this;
  }

  /** `dispatch`, then waits for the handler, and for the fetches and near timeouts that it began. */
  dispatchAndWait(name: string, event?: unknown, options: DispatchOptions = {}): Promise<void> {
    const node = this[NODE];
    const layers = [options.settle, optionsOf(node).settle];
    return settle(() => dispatch(node, name, event, options), layers);
  }

  /** Calls a function prop with these arguments, renders what follows, and gives its result. */
  invoke<Name extends FunctionProp<Own>>(
    name: Name,
    ...args: ArgumentsOf<Own, Name>
  ): ResultOf<Own, Name> {
    return invoke(this[NODE], name, args) as ResultOf<Own, Name>;
  }

  /** `invoke`, then waits for the result, and for the fetches and near timeouts that it began. */
  invokeAndWait<Name extends FunctionProp<Own>>(
    name: Name,
    ...args: ArgumentsOf<Own, Name>
  ): Promise<Awaited<ResultOf<Own, Name>>> {
    return invokeAndWait(this[NODE], name, args) as Promise<Awaited<ResultOf<Own, Name>>>;
  }

  /** The accessibility tree of this element, as YAML in Playwright's format. */
  ariaSnapshot(): string {
    return printAriaTree(ariaTreeOf(flushed(this)));
  }

  /** The ref that was passed to this element, else the one that its class keeps under `name`. */
  ref<Value = unknown>(name?: string): Value | null {
    const node = this[NODE];
    const inner = innerNode(node);
    const instance = inner.host ? null : (inner.instance as (Props & { refs?: Props }) | null);
    const named = name === undefined ? undefined : (instance?.[name] ?? instance?.refs?.[name]);
    return (writtenRef(node) ?? named ?? null) as Value | null;
  }

  /** The display name, else the name of the function inside. With `jsx`, as `<Name />`. */
  name(jsx = false): string {
    const name = writtenName(this[NODE]);
    return jsx ? `<${name} />` : name;
  }

  toString(): string {
    return this.name(true);
  }

  /** The element around the host elements that it renders. A failed `expect` prints this as JSX. */
  get toJSON(): () => JsonElement {
    // Jest prints a copy, which has no private fields. It reads this getter on the original.
    return () => {
      const node = this[NODE];
      const children = toJson(node);
      return createJson(
        writtenName(node),
        node.props,
        children === null ? null : [children].flat(),
      );
    };
  }

  /** @internal What the first line of a failed `toBe` or `toEqual` shows under Vitest. */
  [Symbol.for('chai/inspect')](): string {
    return shortTag(this[NODE]);
  }

  /** @internal What `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return debug(this[NODE], { log: false });
  }
}
