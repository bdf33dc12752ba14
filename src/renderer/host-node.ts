export type Props = Readonly<Record<string, unknown>>;

export type HostChild = HostNode | HostText;

/** What the renderer asks of a platform. Every hook is optional, and none is called with `this`. */
export interface Platform {
  /** What a ref on this node receives. Return the same value for the same node. */
  readonly getRef?: (node: HostNode) => unknown;
  /** What a ref on a fragment receives. `children` gives its top host nodes at that moment. */
  readonly getFragmentRef?: (children: () => HostNode[]) => object;
  /** A fragment with a ref has gained or lost a top host node. A node that moves is added again. */
  readonly onFragmentChild?: (ref: object, child: HostNode, change: 'added' | 'removed') => void;
  /** Throws if text may not stand directly in a node of this type. A root's type is `''`. */
  readonly checkText?: (text: string, parentType: string) => void;
  /** Which node holds the children of a portal into `target`. By default, the root's container. */
  readonly getPortalHost?: (target: object) => HostNode;
  /** React 19: whether an element, such as a `title`, leaves its place. It gets `hoist`, and no children. */
  readonly isHoisted?: (type: string, props: Props, typesAbove: readonly string[]) => boolean;
  /** Puts such a node where it belongs. */
  readonly hoist?: (node: HostNode) => void;
  /** A node has its first children, but is not in the tree yet. Return `true` to get `onMount`. */
  readonly onCreate?: (node: HostNode) => boolean;
  /** A commit has changed the host tree. Refs and layout effects come next. */
  readonly onCommit?: () => void;
  /** The node is in the tree, and layout effects are running. */
  readonly onMount?: (node: HostNode) => void;
  /** The node has new props. */
  readonly onUpdate?: (node: HostNode, previousProps: Props) => void;
  /** `child` has been put into `parent`, or taken out of it, between these two. */
  readonly onChildChange?: (
    parent: HostNode,
    child: HostChild,
    previous: HostChild | null,
    next: HostChild | null,
  ) => void;
  /** React is about to remove `child`, or insert before it, but it has left `parent`. This may throw. */
  readonly onMissingChild?: (parent: HostNode, child: HostChild, to: 'insert' | 'remove') => void;
  /** React has given the node a new text. */
  readonly onTextChange?: (node: HostText, previousText: string) => void;
  /** Suspense or Activity has hidden the node, and with it all that is inside. */
  readonly onHide?: (node: HostNode) => void;
  /** The node has left the tree for good, alone or with an ancestor. */
  readonly onUnmount?: (node: HostNode) => void;
  /** The action that `startHostAction` began on this node has finished. */
  readonly onActionReset?: (node: HostNode) => void;
}

/** Siblings form a linked list, so that a move costs the same in a list of any length. */
abstract class Linked {
  parent: HostNode | null = null;
  previous: HostChild | null = null;
  next: HostChild | null = null;
  /** Whether Suspense or Activity hides this node. Only the top of a hidden subtree is marked. */
  hidden = false;
}

/** A run of text in the host tree. */
export class HostText extends Linked {
  readonly isText = true;

  constructor(
    public text: string,
    readonly platform: Platform,
  ) {
    super();
  }
}

/** A host component, such as a `div` or a `View`, as the reconciler mutates it. */
export class HostNode extends Linked {
  readonly isText = false;
  firstChild: HostChild | null = null;
  lastChild: HostChild | null = null;
  /** How many of the children are not text. With none, a search for elements need not look inside. */
  childElementCount = 0;
  /** Marks the top of what is on screen: a mounted root's container, or a platform's document. */
  isScreen = false;
  /** The adapter's own data for this node, such as the text typed into it. */
  state: unknown = undefined;
  /** The adapter's own bits, for what a search should know of every node without reading its props. */
  flags = 0;

  constructor(
    /** The tag, or `''` for a root's container. */
    readonly type: string,
    public props: Props,
    readonly platform: Platform,
    /** One of the node's two fibers, not always the current one. None if React did not make it. */
    public fiber: object | null = null,
  ) {
    super();
  }

  /** A copy of the list of children, hidden ones included. */
  get children(): HostChild[] {
    const children: HostChild[] = [];
    for (let child = this.firstChild; child; child = child.next) children.push(child);
    return children;
  }

  /** Puts `child` before `sibling`, or last. It leaves the place where it was. */
  insert(child: HostChild, sibling: HostChild | null = null): void {
    detach(child);
    const previous = sibling ? sibling.previous : this.lastChild;
    child.parent = this;
    child.previous = previous;
    child.next = sibling;
    if (previous) previous.next = child;
    else this.firstChild = child;
    if (sibling) sibling.previous = child;
    else this.lastChild = child;
    if (!child.isText) this.childElementCount += 1;
    this.platform.onChildChange?.(this, child, previous, sibling);
  }
}

/** Takes a node out of its parent, if it has one. */
export function detach(child: HostChild): void {
  const { parent, previous, next } = child;
  if (!parent) return;
  if (previous) previous.next = next;
  else parent.firstChild = next;
  if (next) next.previous = previous;
  else parent.lastChild = previous;
  if (!child.isText) parent.childElementCount -= 1;
  child.parent = child.previous = child.next = null;
  parent.platform.onChildChange?.(parent, child, previous, next);
}
