/** Calls a function prop as the component that received it would. */
import { printTag } from '../debug/tree-printer';
import { errorAtCallSite, misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { batch } from '../renderer/batch';
import { actingOn } from '../renderer/foreign-guest';
import { catchUp } from '../renderer/perform';
import { checkMounted } from '../tree/subject';
import type { TestNode } from '../tree/test-node';
import { settle } from '../waiting/settle';
import { callHandler, callProp } from './call-handler';
import { optionsOf } from './root-options';

type AnyFunction = (...args: never) => unknown;

/** The function that a prop may hold. A prop of unknown type may hold any. */
type FunctionIn<Value> = unknown extends Value
  ? (...args: unknown[]) => Value
  : Extract<Value, AnyFunction>;

/** The names of the props that may hold a function. */
export type FunctionProp<Own> = Own extends unknown
  ? { [Name in keyof Own]-?: [FunctionIn<Own[Name]>] extends [never] ? never : Name }[keyof Own] &
      string
  : never;

type FunctionOf<Own, Name> = Own extends unknown
  ? Name extends keyof Own
    ? FunctionIn<Own[Name]>
    : never
  : never;

/** A payload with only the fields that the test cares to give, at any depth. */
type SomeOf<Value> = Value extends
  AnyFunction | Date | RegExp | PromiseLike<unknown> | string | number | boolean
  ? Value
  : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? Value
    : Value extends object
      ? Value | (Value extends readonly unknown[] ? EachOf<Value> : Partial<EachOf<Value>>)
      : Value;

type EachOf<Whole> = { [Key in keyof Whole]: SomeOf<Whole[Key]> };

export type ArgumentsOf<Own, Name> =
  Parameters<FunctionOf<Own, Name>> extends infer All extends unknown[] ? EachOf<All> : never;
export type ResultOf<Own, Name> = ReturnType<FunctionOf<Own, Name>>;

export function invoke(node: TestNode, name: string, args: unknown[], call = callProp): unknown {
  if (typeof name !== 'string') {
    throw misuse(`\`invoke\` expects the name of a prop, but got ${describeValue(name)}.`);
  }
  catchUp();
  checkMounted(node, `invoke \`${name}\` on`);
  const problem = functionProblem(node, name);
  if (problem) throw errorAtCallSite(problem);
  return batch(() => actingOn(node.platform, () => call(node, name, ...args)));
}

export async function invokeAndWait(
  node: TestNode,
  name: string,
  args: unknown[],
): Promise<unknown> {
  return settle(() => invoke(node, name, args, callHandler), [optionsOf(node).settle]);
}

function functionProblem(node: TestNode, name: string): string | undefined {
  const { props } = node;
  const value = Object.hasOwn(props, name) ? props[name] : undefined;
  if (typeof value === 'function') return undefined;

  const others = Object.keys(props).filter((key) => typeof props[key] === 'function');
  const has =
    others.length > 0 ? `these function props: ${others.join(', ')}` : 'no function props';
  const fault =
    value === undefined ? 'does not exist' : `is ${describeValue(value)}, not a function`;
  return `Prop \`${name}\` ${fault}. ${printTag(node)} has ${has}.`;
}
