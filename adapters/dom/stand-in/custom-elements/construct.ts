/** What `super()` does in the constructor of a custom element: HTML, "HTML element constructors". */
import { misuse } from 'furrow';

import { adopted } from '../model/documents';
import { createElement } from '../model/namespace';
import { standInOf } from '../model/stand-in-of';
import { stateOf } from '../model/state';
import { byClass } from './definitions';

/** The name of the DOM's class that an object is of, or that its class extends. */
function builtInOf(start: object): string | undefined {
  for (let above: object | null = start; above; above = Reflect.getPrototypeOf(above)) {
    const name: unknown = Object.getOwnPropertyDescriptor(above, Symbol.toStringTag)?.value;
    if (typeof name === 'string' && /^HTML\w*Element$/.test(name)) return name;
  }
  return undefined;
}

/** Gives the element that is being upgraded, or else a new one, as an object of this class. */
export function constructCustom(Class: { name: string; prototype: object }): object {
  const definition = byClass.get(Class);
  if (!definition) {
    throw misuse(
      `Illegal constructor: \`new ${Class.name}()\`. Use \`document.createElement\`, or for a ` +
        'custom element call `customElements.define` first.',
    );
  }
  const { name, tag, upgrading, document } = definition;
  const waiting = upgrading.at(-1);
  if (waiting === null) throw new TypeError(`This <${name}> is already constructed.`);

  const node = waiting ?? adopted(createElement(tag), document);
  const element = standInOf(node);
  const wanted = builtInOf(element);
  if (builtInOf(Class.prototype) !== wanted) {
    throw new TypeError(`Invalid constructor: the class of <${name}> must extend ${wanted}.`);
  }
  if (waiting) upgrading[upgrading.length - 1] = null;
  else stateOf(node).custom = { definition, isConstructed: true };
  if (name !== tag) stateOf(node).is = name;
  return Object.setPrototypeOf(element, Class.prototype) as object;
}
