/** The project's Enzyme. */
import { elementToNode, isElement } from './elements';
import { IS_REACT_18 } from './private-fields';

type Base = new () => object;

interface WrapperClass {
  prototype: { equals(this: object, other: unknown): boolean };
}

type Enzyme = Record<'ShallowWrapper' | 'ReactWrapper', WrapperClass> & { EnzymeAdapter: Base };

/** `equals` alone compares with an element that the adapter has not read, and so with React 19's props. */
function mendEquals({ prototype }: WrapperClass): void {
  const { equals } = prototype;
  prototype.equals = function (other) {
    return equals.call(this, isElement(other) ? elementToNode(other) : other);
  };
}

function load(): Base {
  try {
    const enzyme = require('enzyme') as Enzyme;
    if (!IS_REACT_18) [enzyme.ShallowWrapper, enzyme.ReactWrapper].forEach(mendEquals);
    return enzyme.EnzymeAdapter;
  } catch (cause) {
    return class {
      constructor() {
        throw new Error(
          `The adapter needs \`enzyme\` 3.11, which failed to load: ${String(cause)}\nEnzyme does not ` +
            'load with cheerio 1.0. Put "overrides": { "cheerio": "1.0.0-rc.12" } in package.json, and install again.',
          { cause },
        );
      }
    };
  }
}

/** The class that Enzyme wants each adapter to extend. */
export const EnzymeAdapter: Base = load();
