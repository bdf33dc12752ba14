/** The searches of `Element`, on nodes, with the errors that they give. */
import { isValidElement } from 'react';

import { bullets } from '../debug/layout';
import { componentsForMessage, withDetails } from '../debug/message-tree';
import { printTag } from '../debug/tree-printer';
import { printValue } from '../debug/value-printer';
import { errorAtCallSite, missError, misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { outerNode, searchType, writtenName } from '../tree/as-written';
import { isVisibleType, typeName } from '../tree/component-type';
import { hasProps } from '../tree/equality';
import type { TestNode } from '../tree/test-node';

export type Index = 'first' | 'last' | number;

export function checkType(caller: string, type: unknown): void {
  if (isVisibleType(type)) return;

  let problem = `got ${describeValue(type)}. Check the component's import, and its export.`;
  if (isValidElement(type)) {
    problem = `got JSX. Pass \`${typeName(type.type)}\` itself, and its props second.`;
  } else if (typeof type === 'symbol' || Object.hasOwn(Object(type), '$$typeof')) {
    problem = `\`${typeName(type)}\` is transparent: find an element inside it.`;
  }
  throw misuse(`\`${caller}\` expects a tag or a component, but ${problem}`);
}

/** A `memo` and the component inside it may both match. They count once, as the `memo`. */
export function asWritten(nodes: TestNode[]): TestNode[] {
  const written: TestNode[] = [];
  for (const node of nodes) {
    const outer = outerNode(node);
    if (outer !== written.at(-1)) written.push(outer);
  }
  return written;
}

export function findAll(
  caller: string,
  start: TestNode,
  type: unknown,
  props?: object,
): TestNode[] {
  checkType(caller, type);
  if (props !== undefined && (typeof props !== 'object' || props === null)) {
    throw misuse(`\`${caller}\` expects props as an object, but got ${describeValue(props)}.`);
  }
  return asWritten(searchType(start, type, (node) => !props || hasProps(node.props, props)));
}

export function findOne(start: TestNode, type: unknown, props?: object): TestNode {
  const found = findAll('findOne', start, type, props);
  if (found[0] && found.length === 1) return found[0];

  const summary = `Expected to find 1 element for \`${typeName(type)}\`, found ${found.length}.`;
  const details = (): string[] =>
    found.length > 1
      ? [bullets(found, printTag), 'Narrow it with props, or use `findAt` or `find`.']
      : explainMiss(start, type, props);
  throw (found.length > 1 ? errorAtCallSite : missError)(withDetails(summary, details));
}

export function findAt(start: TestNode, type: unknown, at: Index, props?: object): TestNode {
  if (at !== 'first' && at !== 'last' && !Number.isInteger(at)) {
    const shown = typeof at === 'object' || typeof at === 'function' ? typeof at : String(at);
    throw errorAtCallSite(`Invalid index type "${shown}". Use "first", "last" or a whole number.`);
  }

  const found = findAll('findAt', start, type, props);
  const index = at === 'first' ? 0 : at === 'last' ? found.length - 1 : at;
  const node = found[index];
  if (node) return node;

  const summary = `Expected to find an element at index ${index} for \`${typeName(type)}\`.`;
  const details = (): string[] =>
    found.length > 0
      ? [
          `Found ${found.length}, so the last index is ${found.length - 1}:`,
          bullets(found, printTag),
        ]
      : explainMiss(start, type, props);
  throw missError(withDetails(summary, details));
}

function explainMiss(start: TestNode, type: unknown, props: object | undefined): string[] {
  if (!start.isMounted) {
    return [`The search was inside <${writtenName(start)}>, which is unmounted. Find it again.`];
  }
  const sameType = props ? findAll('find', start, type) : [];
  if (sameType.length > 0) {
    return [`None of these has the props ${printValue(props)}:`, bullets(sameType, printTag)];
  }
  const cure = isMisreadAsTag(start, type)
    ? 'A string names a host tag: pass a component itself, and props in place of a selector.'
    : 'If it appears later, use the `…AndWait` form of the call before.';
  return [`${cure} This is what is there:`, componentsForMessage(start)];
}

/** Enzyme took a selector, or a component's name, where this takes a tag. */
function isMisreadAsTag(start: TestNode, type: unknown): boolean {
  if (typeof type !== 'string') return false;
  return /[.#[> ]/.test(type) || start.findAll((node) => writtenName(node) === type).length > 0;
}
