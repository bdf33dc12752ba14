import type { SettleOptions } from '../config';
import { printTag } from '../debug/tree-printer';
import { errorAtCallSite } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { batch } from '../renderer/batch';
import { actingOn } from '../renderer/foreign-guest';
import { catchUp } from '../renderer/perform';
import { adapterOf } from '../tree/adapter-of';
import { writtenName } from '../tree/as-written';
import { eventPath } from '../tree/host-bridge';
import { checkMounted } from '../tree/subject';
import { TestNode } from '../tree/test-node';

export interface DispatchOptions {
  /** Run the capture handlers above the element, and then the ones that the event bubbles to. */
  propagate?: boolean | undefined;
  /** What `dispatchAndWait` waits for. */
  settle?: SettleOptions | undefined;
}

export function dispatch(
  node: TestNode,
  name: string,
  event: unknown,
  { propagate = false }: DispatchOptions,
): void {
  catchUp();
  checkMounted(node, `dispatch \`${name}\` on`);
  const { host } = node;
  const problem = scriptProblem(node, name) ?? (propagate ? undefined : handlerProblem(node, name));
  if (problem) throw errorAtCallSite(problem);

  if (!host?.type) {
    const toInvoke =
      typeof node.props[name] === 'function'
        ? ` To call a component's function prop, use \`invoke('${name}', …)\`.`
        : '';
    throw errorAtCallSite(
      `Dispatching events is only allowed on host components. <${writtenName(node)}> is not one: ` +
        `find the host element inside it that a user would act on.${toInvoke}`,
    );
  }
  const send = (): void => adapterOf(host)?.dispatch(host, name, event, { propagate });
  batch(() => actingOn(node.platform, send));
}

function scriptProblem(node: TestNode, name: string): string | undefined {
  if (!node.host?.type || node.host.fiber) return undefined;
  return (
    `Cannot dispatch \`${name}\` on ${printTag(node)}: a script or another React root made it, ` +
    'so it has no props to call. Send it an event with `fireEvent` or `userEvent`.'
  );
}

function handlerProblem(node: TestNode, name: string): string | undefined {
  const { props, host } = node;
  const handler = props[name];
  if (typeof handler === 'function') return undefined;
  if (handler !== undefined) {
    return `Prop \`${name}\` is not a function. On ${printTag(node)} it is ${describeValue(handler)}.`;
  }

  const others = Object.keys(props).filter((key) => typeof props[key] === 'function');
  const has = others.length > 0 ? `these handlers: ${others.join(', ')}` : 'no handlers';
  const above = host && eventPath(host).find((ancestor) => ancestor.props[name]);
  const cure = above ? ` Pass \`{ propagate: true }\` to reach the one on ${printTag(above)}.` : '';
  return `Prop \`${name}\` does not exist. ${printTag(node)} has ${has}.${cure}`;
}
