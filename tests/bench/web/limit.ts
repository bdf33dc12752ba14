/** The limit: the published reconciler, a host config that only links nodes, bare walks and calls. */
import { createContext } from 'react';

import type { Side } from './side';

interface Node {
  type?: string;
  props?: any;
  text?: string;
  parent?: Node;
  first?: Node;
  last?: Node;
  previous?: Node;
  next?: Node;
}

function remove(parent: Node, child: Node) {
  if (child.previous) child.previous.next = child.next;
  else parent.first = child.next;
  if (child.next) child.next.previous = child.previous;
  else parent.last = child.previous;
  child.parent = undefined;
}

function insert(parent: Node, child: Node, before?: Node) {
  if (child.parent) remove(child.parent, child);
  child.parent = parent;
  child.next = before;
  child.previous = before ? before.previous : parent.last;
  if (child.previous) child.previous.next = child;
  else parent.first = child;
  if (before) before.previous = child;
  else parent.last = child;
}

const create = (type?: string, props?: unknown, text?: string): Node => ({
  type,
  props,
  text,
  parent: undefined,
  first: undefined,
  last: undefined,
  previous: undefined,
  next: undefined,
});

const DISCRETE = 2;
const CONCURRENT_ROOT = 1;
const nothing = () => null;
const context = {};

const reconciler = require('reconciler-19.2')({
  supportsMutation: true,
  supportsMicrotasks: true,
  scheduleMicrotask: queueMicrotask,
  noTimeout: -1,
  HostTransitionContext: createContext(null),
  getRootHostContext: () => context,
  getChildHostContext: () => context,
  getCurrentUpdatePriority: () => DISCRETE,
  resolveUpdatePriority: () => DISCRETE,
  resolveEventTimeStamp: () => -1.1,
  createInstance: (type: string, props: unknown) => create(type, props),
  createTextInstance: (text: string) => create(undefined, undefined, text),
  appendInitialChild: insert,
  appendChild: insert,
  appendChildToContainer: insert,
  insertBefore: insert,
  removeChild: remove,
  removeChildFromContainer: remove,
  commitUpdate: (node: Node, _type: string, _before: unknown, props: unknown) =>
    (node.props = props),
  commitTextUpdate: (node: Node, _before: string, text: string) => (node.text = text),
  ...Object.fromEntries(
    [
      'setCurrentUpdatePriority',
      'shouldSetTextContent',
      'finalizeInitialChildren',
      'prepareForCommit',
      'resetAfterCommit',
      'clearContainer',
      'detachDeletedInstance',
      'maySuspendCommit',
      'maySuspendCommitOnUpdate',
      'trackSchedulerEvent',
      'resolveEventType',
    ].map((name) => [name, nothing]),
  ),
});

let container = create();

function textOf(node: Node): string {
  let text = node.text ?? '';
  for (let child = node.first; child; child = child.next) text += textOf(child);
  return text;
}

function only(test: (node: Node) => boolean): Node {
  const found: Node[] = [];
  const visit = (node: Node) => {
    if (node.type && test(node)) found.push(node);
    for (let child = node.first; child; child = child.next) visit(child);
  };
  visit(container);
  if (found.length !== 1) throw new Error(`Found ${found.length}.`);
  return found[0]!;
}

function call(handler: (event: object) => void, event: object) {
  handler(event);
  reconciler.flushSyncWork();
}

export const side: Side = {
  render(element) {
    container = create();
    const { error } = console;
    const root = reconciler.createContainer(
      container,
      CONCURRENT_ROOT,
      null,
      false,
      null,
      '',
      error,
      error,
      error,
      nothing,
    );
    const rerender = (next: unknown) => {
      reconciler.updateContainerSync(next, root);
      reconciler.flushSyncWork();
    };
    rerender(element);
    return { rerender, unmount: () => rerender(null) };
  },
  button: (name) => only((node) => node.type === 'button' && textOf(node) === name),
  searchBox: () => only((node) => node.type === 'input'),
  text: (text) => textOf(only((node) => node.first?.text !== undefined && textOf(node) === text)),
  textOf,
  type(input: Node, text) {
    for (const key of text)
      call(input.props.onChange, { target: { value: input.props.value + key } });
  },
  click: (button: Node) => call(button.props.onClick, {}),
};
