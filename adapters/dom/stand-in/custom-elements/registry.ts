/** `window.customElements`. */
import { describeValue, type HostNode } from 'furrow';

import { follow } from '../model/followers';
import { createElement } from '../model/namespace';
import { asOneCall } from '../model/reactions';
import { standInOf } from '../model/stand-in-of';
import { stateOf } from '../model/state';
import { hostArgument } from '../nodes/host-argument';
import { withAllInside } from '../shadow/trees';
import { byClass, definitionFor, isCustomName, notSupported } from './definitions';
import { customFollower, tryUpgrade, upgradeAll } from './lifecycle';
import { CALLBACK_NAMES, type Definition } from './state';

type Class = Definition['Class'];

function badName(name: string): DOMException {
  return new DOMException(
    `${JSON.stringify(name)} is not a valid custom element name. One has a hyphen, and no capitals.`,
    'SyntaxError',
  );
}

function textsOf(list: Iterable<unknown> | undefined): string[] {
  return list === undefined ? [] : [...list].map(String);
}

/** A class is read once, when it is defined. Lit finishes its classes in `observedAttributes`. */
function read(Class: Class): Pick<Definition, 'callbacks' | 'observed' | 'disabled'> {
  const callbacks: Definition['callbacks'] = {};
  for (const name of CALLBACK_NAMES) {
    const callback: unknown = Reflect.get(Class.prototype as object, name);
    if (typeof callback === 'function') callbacks[name] = callback;
    else if (callback !== undefined) throw new TypeError(`\`${name}\` is not a function.`);
  }
  const observed = callbacks.attributeChangedCallback ? textsOf(Class.observedAttributes) : [];
  return { callbacks, observed, disabled: textsOf(Class.disabledFeatures) };
}

function checkExtended(tag: string): void {
  const kind: unknown = Reflect.get(standInOf(createElement(tag)), Symbol.toStringTag);
  if (isCustomName(tag) || kind === 'HTMLUnknownElement') {
    throw notSupported(`\`extends\` expects a tag of HTML, but got ${JSON.stringify(tag)}.`);
  }
}

export class StandInRegistry {
  readonly #document: HostNode;
  readonly #definitions = new Map<string, Definition>();
  readonly #awaited = new Map<string, Promise<Class>>();
  readonly #resolvers = new Map<string, (Class: Class) => void>();

  constructor(document: HostNode) {
    this.#document = document;
  }

  define(given: string, Class: Class, options?: ElementDefinitionOptions): void {
    const name = String(given);
    if (typeof Class !== 'function' || !Class.prototype) {
      throw new TypeError(`\`define\` expects a class, but got ${describeValue(Class)}.`);
    }
    if (!isCustomName(name)) throw badName(name);
    // The wording is jsdom's, since suites that define twice match on it.
    if (this.#definitions.has(name)) {
      throw notSupported('This name has already been registered in the registry.');
    }
    if ([...this.#definitions.values()].some((other) => other.Class === Class)) {
      throw notSupported('This constructor has already been registered in the registry.');
    }
    if (options?.extends) checkExtended(options.extends);

    const [document, tag] = [this.#document, options?.extends || name];
    const definition = { name, tag, Class, document, upgrading: [], ...read(Class) };
    stateOf(document).definitions = this.#definitions.set(name, definition);
    byClass.set(Class, definition);
    follow(customFollower);
    this.#resolvers.get(name)?.(Class);
    const waiting = withAllInside(document).filter((node) => definitionFor(node) === definition);
    asOneCall(() => waiting.forEach(tryUpgrade));
  }

  get(name: string): Class | undefined {
    return this.#definitions.get(String(name))?.Class;
  }

  whenDefined(given: string): Promise<Class> {
    const name = String(given);
    if (!isCustomName(name)) return Promise.reject(badName(name));
    const Class = this.get(name);
    if (Class) return Promise.resolve(Class);
    const awaited =
      this.#awaited.get(name) ??
      new Promise<Class>((resolve) => void this.#resolvers.set(name, resolve));
    this.#awaited.set(name, awaited);
    return awaited;
  }

  upgrade(root: unknown): void {
    asOneCall(() => upgradeAll(hostArgument(root, 'upgrade')));
  }
}

/** It lasts as long as the document's state does, which for the page is one file. */
export function registryOf(document: HostNode): object {
  return (stateOf(document).registry ??= new StandInRegistry(document));
}
