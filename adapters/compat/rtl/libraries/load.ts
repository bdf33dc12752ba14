/**
 * Gives the project's own copy of a Testing Library module, or else the bundled one. The build sends
 * the imports of those modules in `compat/rtl` here: see `scripts/build/testing-library.ts`.
 */
import { duringPage } from '../page';
import { BUNDLED_COPIES, type LibraryName } from './names';
import { findInProject } from './project';
import { reactDomModules } from './without-react-dom';

type Library = Record<string, unknown>;

/** A bundled copy is a function of the way to load what it imports. */
type BundledCopy = (load: (id: string) => unknown) => Library;

const DOM = '@testing-library/dom';
const REACT = '@testing-library/react/pure';

const loaded = new Map<LibraryName, Library>();

/** They must all share one DOM Testing Library, since React Testing Library configures it. */
function findLibrary(name: LibraryName): string | undefined {
  const dom = findInProject(DOM, findInProject(REACT));
  if (name === DOM) return dom;
  if (name === REACT && !hasReactDom()) return undefined;
  return dom || name === '@testing-library/jest-dom/matchers' ? findInProject(name) : undefined;
}

function hasReactDom(): boolean {
  return findInProject('react-dom') !== undefined;
}

function loadForBundledCopy(id: string): unknown {
  if (id === DOM) return loadLibrary(DOM);
  return id.startsWith('react-dom') && !hasReactDom() ? reactDomModules[id] : require(id);
}

export function loadBundledCopy(name: LibraryName): Library {
  const file = `./${BUNDLED_COPIES[name]}.cjs`;
  return (require(file) as BundledCopy)(loadForBundledCopy);
}

export function loadLibrary(name: LibraryName): Library {
  if (!loaded.has(name)) {
    const file = findLibrary(name);
    const load = (): Library => (file ? (require(file) as Library) : loadBundledCopy(name));
    loaded.set(name, name === '@testing-library/jest-dom/matchers' ? load() : duringPage(load));
  }
  return loaded.get(name) as Library;
}
