/** What a platform supplies. `createHarness` makes `render` and the rest from it. */
import type { AriaChild } from './aria/aria-node';
import type { RenderOptions } from './config';
import type { HostChild, HostNode, Platform, Props } from './renderer/host-node';
import type { Root, RootOptions } from './renderer/root';
import type { TestNode } from './tree/test-node';
import type { Finders } from './queries/finder';
import type { Handle } from './tree/subject';

/** Why an element is hidden. */
export interface Hiding {
  /** The element, or the ancestor, that hides it. */
  readonly node: HostNode;
  /** The cause, as a message can name it: "`aria-hidden`". */
  readonly by: string;
}

export interface Range {
  min?: number | undefined;
  max?: number | undefined;
  now?: number | undefined;
  text?: string | undefined;
}

/**
 * The questions that queries and matchers ask about a host node. Each is optional: a matcher that
 * needs a missing one says that the platform has no such thing. None is called with `this`.
 */
export interface Inspector {
  /** Every role that the node answers to, its main one first. */
  readonly roles?: (node: HostNode) => readonly string[];
  readonly name?: (node: HostNode) => string;
  readonly description?: (node: HostNode) => string;
  /** The text inside the node. By default, all of its text nodes joined. */
  readonly text?: (node: HostNode) => string;
  /** Whether the node has nothing in it. By default, whether it has no children. */
  readonly empty?: (node: HostNode) => boolean;
  /** A control's value. `undefined` for a node that is no control. */
  readonly value?: (node: HostNode) => unknown;
  /** What a control shows: one text, or one for each selected option. */
  readonly displayValue?: (node: HostNode) => string | string[] | undefined;
  /** Makes the check for nodes hidden from assistive technology. It may cache: it serves one query. */
  readonly hiding?: () => (node: HostNode) => Hiding | undefined;
  /** Why a sighted user could not see the node, if so. */
  readonly invisibility?: (node: HostNode) => Hiding | undefined;
  readonly disabled?: (node: HostNode) => boolean;
  /** `undefined` for a node that cannot be checked. */
  readonly checked?: (node: HostNode) => boolean | 'mixed' | undefined;
  readonly selected?: (node: HostNode) => boolean;
  /** `undefined` for a node that neither expands nor collapses. */
  readonly expanded?: (node: HostNode) => boolean | undefined;
  readonly busy?: (node: HostNode) => boolean;
  /** The accessibility states that are set on the node itself, with the platform's defaults. */
  readonly states?: (node: HostNode) => Props;
  readonly range?: (node: HostNode) => Range;
  readonly focused?: (node: HostNode) => boolean;
  readonly required?: (node: HostNode) => boolean;
  readonly valid?: (node: HostNode) => boolean;
  /** What assistive technology makes of these nodes and all inside them, for ARIA snapshots. */
  readonly ariaTree?: (roots: readonly HostChild[]) => AriaChild[];
  /** The roles that `ariaTree` can give. A template that names another is an error. */
  readonly ariaRoles?: () => readonly string[];
  /** `null` for an attribute that is absent. */
  readonly attribute?: (node: HostNode, name: string) => string | null;
  /** All the attributes. A message shows them for a node that a script made, which has no props. */
  readonly attributes?: (node: HostNode) => Props;
  /** The values of a form's named controls. `undefined` for a node that is no form. */
  readonly formValues?: (node: HostNode) => Props | undefined;
  /** `undefined` for a node that is no toggle button. */
  readonly pressed?: (node: HostNode) => boolean | 'mixed' | undefined;
  /** The text of the message that tells why the node is invalid. `undefined` if it is not marked so. */
  readonly errorMessage?: (node: HostNode) => string | undefined;
  /** The text that is selected in the node. */
  readonly selection?: (node: HostNode) => string;
  /** The node's markup and some that a test wrote, both in one notation. */
  readonly markup?: (node: HostNode, expected: string) => { actual: string; expected: string };
  /** The node's style and a style that a test wrote, both flat and in one notation. */
  readonly styles?: (node: HostNode, expected: unknown) => { actual: Props; expected: Props };
}

export interface Adapter extends Platform {
  /** The platform in a message: `DOM`. */
  readonly name: string;
  /** The class of this platform's handles: `Element`, or one that extends it. */
  readonly Element: new (locate: () => TestNode) => Handle;
  /**
   * Builds an event from what the test gave, and passes it to the node's `name` prop through
   * `callHandler`. With `propagate`, it goes on as the platform's events do. The core flushes.
   */
  readonly dispatch: (
    node: HostNode,
    name: string,
    event: unknown,
    options: { propagate: boolean },
  ) => void;
  /** One finder for each family of queries: `Text` gives `getByText` and its five variants. */
  readonly finders: Finders;
  readonly inspect: Inspector;
  /**
   * Puts a new root's container into a node that all roots share, such as a document's body, and
   * returns that node. `screen` searches it. By default, `screen` searches the latest root.
   */
  readonly attach?: (container: HostNode) => HostNode;
  /** Whether a component is to this platform what a tag is to the web. `shallow` leaves it real. */
  readonly isPrimitive?: (type: unknown) => boolean;
  /** What a search of the node that `attach` returned also covers, although it is not inside. */
  readonly besideScreen?: (screen: HostNode) => HostNode[];
  /** Makes a root of another renderer, whose nodes have `platform`. By default, Furrow renders. */
  readonly createRoot?: (platform: Platform, options: RootOptions) => Root;
  /** For a platform with several ways to render: the adapter of a root that has these options. */
  readonly forRoot?: (options: RenderOptions, ofRoot: RootOptions) => Adapter;
  /** Gets the options of each render, as the test gave them. */
  readonly checkOptions?: (options: RenderOptions) => void;
  /** Advice to add to an error that a component or a handler threw. */
  readonly explain?: (error: Error) => string | undefined;
}
