/** `CSSStyleDeclaration`: of an element, of a rule, and as computed. Each is a live view. */
import type { HostNode } from 'furrow';

import { cssName, parseCss, printCss } from '../../html/css';
import { spellColours } from '../../html/css-notation';
import { shorthands } from '../../html/shorthands';
import { toText } from '../../html/words';
import { pageRules } from '../../rules';
import { changeAttribute, setAttribute } from '../model/attributes';
import { keepsOldValue, spellAsJsdom } from '../model/jsdom-spelling';
import { peek } from '../model/state';
import {
  cssText,
  declarationsForJsdom,
  IMPORTANT,
  inlineDeclarations,
  setStyle,
  styleOf,
  type Declared,
} from '../model/style';
import { JsdomStyles } from './as-jsdom';
import { sourcesOf } from './cascade';
import { ComputedStyles, memberValue } from './computed';
import { emptyValue, isKeyInJsdom, noteAssigned } from './jsdom-keys';
import { isKnownProperty } from './properties';

/** Nothing is animated here. Ant Design looks for this property, and would wait for `animationend`. */
const ANIMATES = /^(webkit)?animation$/i;

interface Source {
  readonly names: () => string[];
  readonly read: (name: string) => string;
  readonly isImportant: (name: string) => boolean;
  readonly text: () => string;
  /** An empty value removes the declaration. */
  readonly write: (declared: Declared) => void;
  readonly writeText: (text: string) => void;
}

const SOURCE = Symbol('source');

const normalName = (name: string): string => (name.startsWith('--') ? name : name.toLowerCase());

export class StyleDeclaration {
  declare readonly [SOURCE]: Source;

  get length(): number {
    return this[SOURCE].names().length;
  }

  get cssText(): string {
    return this[SOURCE].text();
  }

  set cssText(text: string) {
    this[SOURCE].writeText(toText(text ?? ''));
  }

  item(index: number): string {
    return this[SOURCE].names()[index] ?? '';
  }

  getPropertyValue(name: string): string {
    return this[SOURCE].read(normalName(name));
  }

  getPropertyPriority(name: string): string {
    return this[SOURCE].isImportant(normalName(name)) ? 'important' : '';
  }

  setProperty(name: string, value: unknown, priority?: string | null): void {
    const isImportant = priority?.toLowerCase() === 'important';
    this[SOURCE].write({ name: normalName(name), value: toText(value ?? '').trim(), isImportant });
  }

  removeProperty(name: string): string {
    const old = this.getPropertyValue(name);
    this[SOURCE].write({ name: normalName(name), value: '', isImportant: false });
    return old;
  }

  [Symbol.iterator](): Iterator<string> {
    return this[SOURCE].names().values();
  }
}

/** The property that a key such as `fontSize` stands for. Runners probe for others, such as `then`. */
function propertyFor(target: object, key: string | symbol): string | undefined {
  if (typeof key === 'symbol' || key in target) return undefined;
  const name = cssName(key);
  return isKnownProperty(name) || /^-(moz|ms|o|webkit)-/.test(name) ? name : undefined;
}

const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key);

/** What `key in style` says. React DOM asks for `transition` in every file, so that loads nothing. */
function isOffered(key: string): boolean {
  if (ANIMATES.test(key)) return false;
  const followsJsdom = pageRules().stylesAsJsdom && key !== 'transition';
  return followsJsdom ? isKeyInJsdom(key) : isKnownProperty(cssName(key));
}

const BY_NAME: ProxyHandler<StyleDeclaration> = {
  get(target, key, view): unknown {
    if (isIndex(key)) return target[SOURCE].names()[Number(key)];
    const name = propertyFor(target, key);
    if (!name) return Reflect.get(target, key, view);
    const value = target[SOURCE].read(name);
    return value || !pageRules().stylesAsJsdom ? value : emptyValue(target, key as string, name);
  },
  set(target, key, value, view) {
    const name = propertyFor(target, key);
    if (!name) return Reflect.set(target, key, value, view);
    target[SOURCE].write({ name, value: toText(value ?? '').trim(), isImportant: false });
    if (pageRules().stylesAsJsdom) noteAssigned(target, key as string, value);
    return true;
  },
  has: (target, key) => key in target || (typeof key === 'string' && isOffered(key)),
  ownKeys: (target) => [...new Set([...target[SOURCE].names(), ...Reflect.ownKeys(target)])],
  getOwnPropertyDescriptor: (target, key) =>
    typeof key === 'string' && target[SOURCE].names().includes(key)
      ? { value: target[SOURCE].read(key), enumerable: true, configurable: true, writable: true }
      : Reflect.getOwnPropertyDescriptor(target, key),
};

function createView(source: Source): StyleDeclaration {
  const target = new StyleDeclaration();
  Object.defineProperty(target, SOURCE, { value: source, configurable: true });
  return new Proxy(target, BY_NAME);
}

/** What a list of declarations says of a property, by name or through a shorthand. */
function valueIn(list: readonly Declared[], name: string): string {
  const { members = [], join } = shorthands().get(name) ?? {};
  const last = list.findLast((declared) => sourcesOf(name).includes(declared.name));
  if (last?.name === name && last === list.at(-1)) return last.value;
  const values = join ? members.map((member) => valueIn(list, member)) : [];
  if (join && values.every(Boolean)) return join(values);
  return (last && memberValue(last.name, last.value, name)) ?? '';
}

function writtenSource(
  list: () => readonly Declared[],
): Pick<Source, 'names' | 'read' | 'isImportant'> {
  return {
    names: () => [...new Set(list().map(({ name }) => name))],
    read(name) {
      const value = valueIn(list(), name);
      return name.startsWith('--') ? value : spellColours(value, 'kept');
    },
    isImportant: (name) => list().some((each) => each.name === name && each.isImportant),
  };
}

export function writtenStyleView(
  list: () => readonly Declared[],
  rest: Pick<Source, 'text' | 'write' | 'writeText'>,
): StyleDeclaration {
  return createView({ ...writtenSource(list), ...rest });
}

/** A shorthand that is written again keeps its place, so its members after it would still win. */
function overwrittenBy(node: HostNode, name: string): string[] {
  if (!peek(node).style?.get(name)) return [];
  return [...styleOf(node).keys()].filter(
    (each) => each !== name && sourcesOf(each).includes(name),
  );
}

function writeInline(node: HostNode, { name, value, isImportant }: Declared): void {
  if (pageRules().stylesAsJsdom) {
    const old = styleOf(node).get(name);
    // A DOM refuses a priority that is part of the value.
    if (IMPORTANT.test(value) || (old && keepsOldValue(name, old, value))) return;
  }
  changeAttribute(node, 'style', () => {
    for (const member of overwrittenBy(node, name)) setStyle(node, member, '');
    setStyle(node, name, value && isImportant ? `${value} !important` : value);
  });
}

export function inlineStyleOf(node: HostNode): StyleDeclaration {
  const written = writtenSource(() => inlineDeclarations(node));
  return createView({
    ...written,
    names() {
      const list = declarationsForJsdom(node);
      return list ? Array.from(spellAsJsdom(list)) : written.names();
    },
    read(name) {
      if (!pageRules().stylesAsJsdom) return written.read(name);
      const list = declarationsForJsdom(node);
      if (list) return spellAsJsdom(list).getPropertyValue(name);
      return inlineDeclarations(node).find((each) => each.name === name)?.value ?? '';
    },
    text: () => cssText(node),
    write: (declared) => writeInline(node, declared),
    writeText: (text) => setAttribute(node, 'style', printCss(parseCss(text))),
  });
}

function refuseWrite(): never {
  const message = "A computed style cannot be changed. Write to the element's `style`.";
  throw new DOMException(message, 'NoModificationAllowedError');
}

const READ_ONLY = {
  isImportant: () => false,
  text: () => '',
  write: refuseWrite,
  writeText: refuseWrite,
};

/** jsdom's is a copy, so a value stays what it was when it was first read. */
function computedAsJsdom(node: HostNode): StyleDeclaration {
  const values = new Map<string, string>();
  return createView({
    ...READ_ONLY,
    names: () => new JsdomStyles().names(node),
    read(name) {
      if (!values.has(name)) values.set(name, new JsdomStyles().value(node, name));
      return values.get(name) as string;
    },
  });
}

export function computedStyleOf(node: HostNode, pseudo?: string | null): StyleDeclaration {
  if (pageRules().stylesAsJsdom) return computedAsJsdom(node);
  const pseudoElement = pseudo?.startsWith(':') ? pseudo.replace(/^:+/, '').toLowerCase() : '';
  let animationName: string | undefined;
  return createView({
    names: () => new ComputedStyles().names(node, pseudoElement),
    read(name) {
      const styles = new ComputedStyles();
      if (name !== 'animation-name') return styles.value(node, name, pseudoElement);
      // No animation ever ends here, and a kit that sees a new name waits for the end. So the name is
      // given only where jsdom gives it too, and as on jsdom, it stays what it was at first.
      const isPlain = styles.cascade.winner(node, name)?.isPlain;
      return (animationName ??= isPlain ? styles.value(node, name, pseudoElement) : '');
    },
    ...READ_ONLY,
  });
}
