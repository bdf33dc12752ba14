/** Finds what spells styles in the project's own jsdom, which wrote its snapshots. Versions differ. */
import { runInThisContext } from 'node:vm';

export type Style = Pick<CSSStyleDeclaration, 'cssText' | 'getPropertyValue' | 'setProperty'> &
  ArrayLike<string>;

export interface StyleLibrary {
  /** `bundled` is cssstyle 4, as in jsdom 26. Since version 29, jsdom has its own code for CSS. */
  readonly source: 'bundled' | 'cssstyle' | 'jsdom';
  /** The first call loads the library, which is slow. */
  readonly create: () => Style;
}

interface Manifest {
  readonly dependencies?: Record<string, string>;
}

const fromCssStyle = (library: unknown): Style =>
  new (library as { CSSStyleDeclaration: new () => Style }).CSSStyleDeclaration();

const BUNDLED: StyleLibrary = {
  source: 'bundled',
  create: () => fromCssStyle(require('cssstyle')),
};

/** Node's own `require`, from outside a sandbox: it loads ES modules, and each file only once. */
function requireFrom(file: string): NodeJS.Require {
  const outside = runInThisContext('process') as NodeJS.Process;
  return outside.getBuiltinModule('module').createRequire(file);
}

/** `require` as a package's main file has it, if the package is installed. */
function requireInside(from: NodeJS.Require, name: string): NodeJS.Require | undefined {
  try {
    return requireFrom(from.resolve(name));
  } catch {
    return undefined;
  }
}

function fromJsdom(inJsdom: NodeJS.Require): StyleLibrary {
  let document: Document | undefined;
  const createDocument = (): Document =>
    new (inJsdom('./api.js') as { JSDOM: new () => { window: Window } }).JSDOM().window.document;
  return {
    source: 'jsdom',
    create: () => (document ??= createDocument()).createElement('p').style,
  };
}

function find(): StyleLibrary {
  const here = requireFrom(`${__dirname}/`);
  // Jest's environment brings a jsdom of its own.
  const ofJest = process.env['VITEST'] ? undefined : requireInside(here, 'jest-environment-jsdom');
  const inJsdom = requireInside(ofJest ?? here, 'jsdom');
  if (!inJsdom) return BUNDLED;

  const { dependencies } = inJsdom('../package.json') as Manifest;
  const range = dependencies?.['cssstyle'];
  if (!range) return fromJsdom(inJsdom);
  if (/^\D?4\./.test(range)) return BUNDLED;
  return { source: 'cssstyle', create: () => fromCssStyle(inJsdom('cssstyle')) };
}

let found: StyleLibrary | undefined;

export function styleLibrary(): StyleLibrary {
  return (found ??= find());
}
