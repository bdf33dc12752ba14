/** Has the methods of a class check their receiver and their arguments, as a DOM's do. */
import { describeValue } from 'furrow';

import { PARAMETER_TYPES, type ParameterType } from './parameter-types';
import { badReceiver, refusal } from './refusal';

type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Parameter extends ParameterType {
  readonly isOptional: boolean;
  readonly isNullable: boolean;
}

function parse(signature: string): Parameter[] {
  return (signature.match(/\S+/g) ?? []).map((word) => {
    const { takes, problem, expected, convert } = PARAMETER_TYPES[word.replace(/\W/g, '')] ?? {};
    // One shape for all, which keeps the loop below quick.
    const [isOptional, isNullable] = [word.startsWith('['), word.includes('?')];
    return { takes, problem, expected, convert, isOptional, isNullable } as Parameter;
  });
}

/**
 * React DOM and the queries make most of their calls with one or two texts, or one node. Such a call
 * goes straight to the method, which itself refuses a receiver or an object that is no node.
 */
const SHORT_CUTS: Record<string, (method: Method, careful: Method) => Method> = {
  text: (method, careful) =>
    function (...args) {
      return (this && typeof args[0] === 'string' ? method : careful).apply(this, args);
    },
  'text text': (method, careful) =>
    function (...args) {
      const areTexts = typeof args[0] === 'string' && typeof args[1] === 'string';
      return (this && areTexts ? method : careful).apply(this, args);
    },
  Node: (method, careful) =>
    function (...args) {
      const isNode = (args[0] as Partial<Node> | null | undefined)?.ELEMENT_NODE === 1;
      return (this && isNode ? method : careful).apply(this, args);
    },
};

function checked(owner: string, prototype: object, name: string, signature: string): Method {
  const method = Reflect.get(prototype, name) as Method;
  const failure = (problem: string, advice?: string): Error =>
    refusal('TypeError', `Failed to execute '${name}' on '${owner}': ${problem}`, advice);
  // The window's listeners are called with no receiver.
  const needsReceiver = owner !== 'EventTarget';
  let parameters: Parameter[] | undefined;
  let required = 0;

  function call(this: unknown, ...args: unknown[]): unknown {
    if (!parameters) {
      parameters = parse(signature);
      required = parameters.filter(({ isOptional }) => !isOptional).length;
    }
    if (needsReceiver && !Object.prototype.isPrototypeOf.call(prototype, this as object)) {
      throw badReceiver(owner, name);
    }
    if (args.length < required) {
      const count = required === 1 ? '1 argument' : `${required} arguments`;
      throw failure(`${count} required, but only ${args.length} present.`);
    }
    for (let index = 0; index < parameters.length && index < args.length; index += 1) {
      const { takes, problem, expected, convert, isOptional, isNullable } = parameters[
        index
      ] as Parameter;
      const value = args[index];
      if (value === undefined && isOptional) continue;
      if (isNullable && (value === null || value === undefined)) args[index] = null;
      else if (takes && !takes(value)) {
        const advice =
          expected && `\`${name}\` expects ${expected}, but got ${describeValue(value)}.`;
        throw failure(`parameter ${index + 1} ${problem}`, advice);
      } else if (convert) args[index] = convert(value);
    }
    return method.apply(this, args);
  }
  return Object.defineProperty(SHORT_CUTS[signature]?.(method, call) ?? call, 'name', {
    value: name,
  });
}

/** `signatures` gives the names of the methods that have each list of parameters. */
export function checkCalls(
  owner: string,
  { prototype }: { prototype: object },
  signatures: Record<string, string>,
): void {
  for (const [signature, names] of Object.entries(signatures)) {
    for (const name of names.split(/\s+/)) {
      const value = checked(owner, prototype, name, signature);
      Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
    }
  }
}
