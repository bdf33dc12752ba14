/** Wires the reconciler to the host nodes. The members that have nothing to do are in `idle-config`. */
import { currentFiber } from './current-fiber';
import { priorityConfig } from './event-priority';
import { fiberRootOf, topHostsBelow, type Fiber } from './fiber';
import { detach, HostNode, HostText, type HostChild, type Platform, type Props } from './host-node';
import { idleConfig } from './idle-config';
import { Outlet } from './outlet';
import { hostOfContainer } from './portal-host';
import { cancelTask, scheduleMicrotask, scheduleTimeout } from './scheduler';
import { isHeldByStub } from './substitute';

/** A root's container, or whatever was passed to `createPortal`. */
type Container = object;

/** The host context: the parent's type, or this constant where no platform would look at it. */
const ANYWHERE = '*';

/** What `useFormStatus` gives while no action is running. */
const NOT_PENDING = Object.freeze({ pending: false, data: null, method: null, action: null });

function platformOf(container: Container | null, fiber: Fiber): Platform {
  if (container instanceof HostNode) return container.platform;
  return fiberRootOf(fiber)?.containerInfo.platform ?? {};
}

function expectChild(container: Container, child: HostChild, to: 'insert' | 'remove'): void {
  const { platform } = child;
  if (child.parent === container || !platform.onMissingChild) return;
  const parent = hostOfContainer(platform, container);
  if (parent && child.parent !== parent) platform.onMissingChild(parent, child, to);
}

function append(parent: HostNode, child: HostChild): void {
  parent.insert(child);
}

function appendToContainer(container: Container, child: HostChild): void {
  hostOfContainer(child.platform, container)?.insert(child);
}

function insertBefore(container: Container, child: HostChild, sibling: HostChild): void {
  expectChild(container, sibling, 'insert');
  // A platform may keep a node's children elsewhere.
  if (sibling.parent) sibling.parent.insert(child, sibling);
  else appendToContainer(container, child);
}

function remove(container: Container, child: HostChild): void {
  expectChild(container, child, 'remove');
  detach(child);
}

function hide(child: HostChild): void {
  child.hidden = true;
  if (!child.isText) child.platform.onHide?.(child);
}

function unhide(child: HostChild): void {
  child.hidden = false;
}

export const hostConfig = {
  ...idleConfig,
  ...priorityConfig,

  supportsMutation: true,
  // A context has one slot for a primary renderer and one for a secondary. `react-dom` has the first.
  isPrimaryRenderer: false,

  supportsMicrotasks: true,
  scheduleMicrotask,
  scheduleTimeout,
  cancelTimeout: cancelTask,
  noTimeout: null,

  getRootHostContext: (container: Container): string =>
    container instanceof HostNode && !container.platform.checkText ? ANYWHERE : '',
  getChildHostContext: (context: string, type: string): string =>
    context === ANYWHERE ? context : type,

  createInstance: (
    type: string,
    props: Props,
    container: Container,
    _: string,
    fiber: Fiber,
  ): HostNode => new HostNode(type, props, platformOf(container, fiber), fiber),
  createTextInstance(text: string, container: Container, context: string, fiber: Fiber): HostText {
    const platform = platformOf(container, fiber);
    // The real component may well have put the text where it is allowed.
    if (platform.checkText && !isHeldByStub(fiber)) platform.checkText(text, context);
    return new HostText(text, platform);
  },
  finalizeInitialChildren: (node: HostNode): boolean => node.platform.onCreate?.(node) ?? false,
  commitMount: (node: HostNode): void => node.platform.onMount?.(node),

  getPublicInstance: (node: HostNode): unknown => node.platform.getRef?.(node) ?? null,
  createFragmentInstance(fiber: Fiber): object {
    const children = (): HostNode[] => {
      const current = currentFiber(fiber);
      return current ? topHostsBelow(current) : [];
    };
    return platformOf(null, fiber).getFragmentRef?.(children) ?? {};
  },
  commitNewChildToFragmentInstance(child: HostChild, ref: object): void {
    if (!child.isText) child.platform.onFragmentChild?.(ref, child, 'added');
  },
  deleteChildFromFragmentInstance(child: HostChild, ref: object): void {
    if (!child.isText) child.platform.onFragmentChild?.(ref, child, 'removed');
  },

  appendInitialChild: append,
  appendChild: append,
  insertBefore,
  appendChildToContainer: appendToContainer,
  insertInContainerBefore: insertBefore,
  removeChild: remove,
  removeChildFromContainer: remove,
  clearContainer(container: Container): void {
    if (container instanceof Outlet) container.clear();
  },
  detachDeletedInstance: (node: HostNode): void => node.platform.onUnmount?.(node),

  resetAfterCommit: (container: HostNode): void => container.platform.onCommit?.(),

  commitUpdate(node: HostNode, _type: string, previousProps: Props, props: Props): void {
    node.props = props;
    node.platform.onUpdate?.(node, previousProps);
  },
  commitTextUpdate(node: HostText, previousText: string, text: string): void {
    node.text = text;
    node.platform.onTextChange?.(node, previousText);
  },

  hideInstance: hide,
  hideTextInstance: hide,
  unhideInstance: unhide,
  unhideTextInstance: unhide,

  NotPendingTransition: NOT_PENDING,
  HostTransitionContext: {
    $$typeof: Symbol.for('react.context'),
    _currentValue: NOT_PENDING,
    _currentValue2: NOT_PENDING,
  },
  resetFormInstance: (node: HostNode): void => node.platform.onActionReset?.(node),
};
