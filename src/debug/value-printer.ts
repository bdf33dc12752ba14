import { isValidElement, type ReactElement } from 'react';

import { clip, VALUE_LIMIT } from '../environment/clip';
import { isPlainObject } from '../environment/plain-object';
import type { Props } from '../renderer/host-node';
import { writtenName } from '../tree/as-written';
import { typeName } from '../tree/component-type';
import { ownKeys } from '../tree/contents';
import { isAsymmetric, joinChildren } from '../tree/equality';
import { ownNodeOf } from '../tree/subject';
import { isExcluded, type DebugOptions } from './debug-options';
import { list, openTag } from './layout';

export interface ValueOptions extends DebugOptions {
  /** For a diff: one item per line, sorted keys, and the children of element-valued props. */
  expand?: boolean;
  /** About how many characters one value may take. Without it, texts are printed whole. */
  limit?: number;
}

/** Nesting beyond this prints as `…`, so that no value can overflow the stack. */
const MAX_DEPTH = 32;

/** Objects that point at each other can be reached in endless ways. One value gets this many parts. */
const MAX_PARTS = 20_000;

/** Prints props and their values. Nothing that it is given makes it throw. */
export class ValuePrinter {
  /** The column at which the element being printed starts. */
  column = 0;
  readonly #options: ValueOptions;
  readonly #open: object[] = [];
  /** How many more parts the value under way may have. Each takes a few characters at least. */
  #partsLeft = 0;

  constructor(options: ValueOptions) {
    this.#options = options;
  }

  /** Each prop as JSX, in groups: key and ref, `true` flags, the rest, handlers. */
  props(given: Props, key: string | null = null, ref: unknown = null): string[] {
    const { keyAndRef = true, groupProps = true, sortProps = true, ...options } = this.#options;
    const props = options.mapProps?.(given) ?? given;
    const names = Object.keys(props).filter((name) => name !== 'children' && name !== 'ref');
    const entries = (sortProps ? names.sort() : names).map((name) => [name, props[name]] as const);

    const groups: string[][] = [[], [], [], []];
    const add = (group: number, name: string, value: unknown): void => {
      if (!isExcluded(name, options.excludeProps)) groups[group]?.push(this.#prop(name, value));
    };
    if (keyAndRef && key !== null) add(0, 'key', key);
    if (keyAndRef && ref) add(0, 'ref', ref);
    for (const [name, value] of entries) {
      if (value === undefined || (!options.falsy && (value === false || value === null))) continue;
      const isHandler = typeof value === 'function' && name.startsWith('on');
      add(!groupProps ? 2 : value === true ? 1 : isHandler ? 3 : 2, name, value);
    }
    return groups.flat();
  }

  value(value: unknown): string {
    const { limit = Infinity } = this.#options;
    if (this.#open.length === 0) this.#partsLeft = Math.min(limit / 2, MAX_PARTS);
    this.#partsLeft -= 1;
    if (typeof value === 'string') return `"${clip(value, limit)}"`;
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'symbol') return this.#options.expand ? value.toString() : 'Symbol()';
    if (!isObject(value)) return String(value as number | boolean | null | undefined);
    if (this.#open.includes(value)) return '[Circular]';
    if (this.#open.length >= MAX_DEPTH || this.#partsLeft < 0) return '…';

    this.#open.push(value);
    const text = attempt(() => this.#object(value));
    this.#open.pop();
    return text;
  }

  #prop(name: string, value: unknown): string {
    if (value === true) return name;
    return typeof value === 'string'
      ? `${name}=${this.value(value)}`
      : `${name}={${this.value(value)}}`;
  }

  #object(value: object): string {
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    const record = value as Props;
    if (typeof value === 'function') {
      return `${kind === 'AsyncFunction' ? 'async ' : ''}${value.name || 'func'}()`;
    }
    if (isValidElement(value)) return this.#element(value);
    const node = ownNodeOf(value);
    if (node) return `<${writtenName(node)} />`;
    if (isAsymmetric(value)) return this.#asymmetric(record);
    if (Array.isArray(value)) return this.#list('[', value, ']', (item) => this.value(item));

    if (ArrayBuffer.isView(value)) return this.#bytes(value as Uint8Array);

    switch (kind) {
      case 'FormData':
      case 'Headers':
      case 'URLSearchParams':
        if (!this.#options.expand) return this.#record(record);
        return this.#list(
          `${kind} {`,
          [...(value as Headers)],
          '}',
          ([name, item]) => `${name}: ${this.value(item)}`,
        );
      case 'Date': {
        const date = value as Date;
        return `new Date('${Number.isNaN(date.getTime()) ? 'Invalid Date' : date.toISOString()}')`;
      }
      case 'RegExp':
        return (value as RegExp).toString();
      case 'Error':
        return `new Error('${(value as Error).message}')`;
      case 'Set':
        return this.#list('new Set([', [...(value as Set<unknown>)], '])', (x) => this.value(x));
      case 'Map':
        return this.#list('new Map({', [...(value as Map<unknown, unknown>)], '})', ([k, item]) => {
          return `${typeof k === 'string' ? k : this.value(k)}: ${this.value(item)}`;
        });
      default:
        return this.#record(record);
    }
  }

  /** To list the keys of a typed array would make a string of each index. */
  #bytes(view: Uint8Array): string {
    const { name } = view.constructor;
    if (!this.#options.expand || !view.slice) return `new ${name}()`;
    return this.#list(`${name} [`, view, ']', (item) => this.value(item));
  }

  #record(record: Props): string {
    const { expand } = this.#options;
    const keys = Object.keys(record);
    const { tagName } = Object.getOwnPropertyDescriptor(record, 'tagName')?.get ? {} : record;
    if (!expand && keys.length === 1 && keys[0] === 'current') return this.value(record['current']);
    if (typeof tagName === 'string' && (!expand || 'nodeType' in record)) {
      return `<${tagName.toLowerCase()} />`;
    }
    if (isComponent(record)) return `${typeName(record)}()`;

    const className = isPlainObject(record) ? '' : record.constructor.name || 'Class';
    if (className && !expand) return `new ${className}()`;

    const entry = (key: PropertyKey): string =>
      `${String(key)}: ${attempt(() => this.value(Reflect.get(record, key)))}`;
    const symbols = expand && !className ? ownKeys(record).slice(keys.length) : [];
    return this.#list(
      `${className} {`.trim(),
      expand ? [...keys.sort(), ...symbols] : keys,
      '}',
      entry,
    );
  }

  #element({ type, key, props }: ReactElement): string {
    const name = typeName(type);
    const children = this.#options.expand ? joinChildren((props as Props)['children']) : [];
    const tag = openTag(name, this.props(props as Props, key), '', children.length === 0);
    if (children.length === 0) return tag;

    const inner = children.map((child) => (typeof child === 'string' ? child : this.value(child)));
    return `${tag}${inner.join('')}</${name}>`;
  }

  #asymmetric(matcher: Props): string {
    const { sample } = matcher;
    // The sample of `expect.any` is a class.
    const text = typeof sample === 'function' ? sample.name : this.value(sample);
    return `${(matcher as { toString(): string }).toString()}(${sample === undefined ? '' : text})`;
  }

  #list<Item>(
    open: string,
    items: ArrayLike<Item>,
    close: string,
    print: (item: Item) => string,
  ): string {
    const { expand, maxLength = expand ? Infinity : 5 } = this.#options;
    const printed: string[] = [];
    while (printed.length < Math.min(items.length, maxLength) && this.#partsLeft > 0) {
      printed.push(print(items[printed.length] as Item));
    }
    if (items.length > printed.length) printed.push(`... ${items.length - printed.length} more`);
    return list(open, printed, close, expand ? Infinity : this.column);
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** A `memo`, a context and the like: objects whose fields are React's private data. */
function isComponent(record: Props): boolean {
  return typeof record['$$typeof'] === 'symbol';
}

/** A getter or a revoked proxy may throw. */
function attempt(print: () => string): string {
  try {
    return print();
  } catch {
    return '[Unreadable]';
  }
}

/** A value on as few lines as it fits, for a message. */
export function printValue(value: unknown, options: ValueOptions = { falsy: true }): string {
  const { limit = VALUE_LIMIT } = options;
  const text = new ValuePrinter({ ...options, limit }).value(value);
  return typeof value === 'string' ? text : clip(text, limit);
}
