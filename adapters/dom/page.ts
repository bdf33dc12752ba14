/**
 * The seam. Accessibility, queries and user actions are written once, over host nodes and a `Page`.
 * Behind it is either `stand-in/`, with nodes of Furrow's own, or `real/`, with the environment's.
 */
import { foreignHost, type ForeignLink, isHandle, NODE, sharedState } from '#core';
import { type HostChild, type HostNode, onCleanup, type Platform } from 'furrow';

/** A part of a text, by its offsets. */
export type Span = readonly [start: number, end: number];

export interface Selection {
  readonly start: number;
  readonly end: number;
  readonly direction: 'forward' | 'backward' | 'none';
}

export type Declaration = [name: string, value: string];

/**
 * The value that style sheets and the `style` attribute give a property on the element itself, or
 * `''`. What the element inherits, or has from the browser's own sheet, is worked out above the seam.
 */
export type StyleReader = (node: HostNode, name: string) => string;

interface Markup {
  /** `name` is in lower case. */
  readonly getAttribute: (node: HostNode, name: string) => string | null;
  readonly attributeNames: (node: HostNode) => string[];
  readonly innerHtml: (node: HostNode) => string;
  /** The test for a CSS selector. It throws for one that is not valid. */
  readonly compileSelector: (selector: string) => (node: HostNode) => boolean;
}

interface Styling {
  /** The reader may cache: it serves one query. */
  readonly readStyles: () => StyleReader;
  /** The declarations that apply to the element, with at least those of these names that it has. */
  readonly declarationsOf: (node: HostNode, names: readonly string[]) => Declaration[];
  /** A value as `declarationsOf` would give it back for this element. */
  readonly spellStyle: (name: string, value: string, node: HostNode) => string;
  /** The `style` attribute, with the values as a component wrote them. Snapshots hold this text. */
  readonly writtenStyle: (node: HostNode) => string | null;
}

/** What controls hold. A write sends no event, and React takes it for the user's. */
interface Controls {
  readonly getValue: (node: HostNode) => string;
  readonly setValue: (node: HostNode, value: string) => void;
  readonly defaultValueOf: (node: HostNode) => string;
  /** What a field, or an editable element, shows. Half a date shows, although the value is empty. */
  readonly shownText: (node: HostNode) => string;
  /** Puts what the user typed in place of a part of a field's text. */
  readonly replaceText: (node: HostNode, data: string, span: Span) => void;
  readonly selectionOf: (node: HostNode) => Selection;
  readonly select: (node: HostNode, selection: Selection) => void;
  readonly isChecked: (node: HostNode) => boolean;
  readonly isIndeterminate: (node: HostNode) => boolean;
  readonly selectedOptions: (select: HostNode) => HostNode[];
  readonly isSelected: (option: HostNode) => boolean;
  readonly setSelected: (option: HostNode, selected: boolean) => void;
  readonly filesOf: (input: HostNode) => readonly File[];
  readonly setFiles: (input: HostNode, files: readonly File[]) => void;
  /** What `checkValidity()` gives, with no event. */
  readonly isValid: (node: HostNode) => boolean;
}

interface Events {
  /** `dispatchEvent`, with the default action, and then a render. Gives `false` if it was prevented. */
  readonly send: (target: HostNode, event: Event) => boolean;
  /** Whether it is certain that nothing would notice such an event, so that it need not be made. */
  readonly isUnheard: (target: HostNode, type: string) => boolean;
  readonly focusedNode: () => HostNode | null;
  /** Gives the focus to a node, or with `null` to none, and sends the events of that. */
  readonly moveFocus: (next: HostNode | null) => void;
  /** Sends a field's native `change`, if the user has edited it since the last one. */
  readonly commitEdit: (field: HostNode) => void;
  /** For a caller that sends that `change` itself. */
  readonly forgetEdit: (field: HostNode) => void;
  /** Validates a form, and sends `submit`, with no submitter. */
  readonly submit: (form: HostNode) => void;
  /** What Escape does: it asks the topmost modal dialog to close. */
  readonly cancelModal: () => void;
  /** The mouse has come over this element, for `:hover`. */
  readonly pointAt: (node: HostNode) => void;
  /** What a press on this element does to the popovers that it is not in. */
  readonly lightDismiss: (target: HostNode) => void;
  /** Runs `action`, and gives the file input whose dialog was opened meanwhile. */
  readonly catchFileDialog: (action: () => Promise<void>) => Promise<HostNode | null>;
}

export type Container = HostNode & { readonly link: ForeignLink };

export interface Page extends Markup, Styling, Controls, Events {
  /** Whether its nodes are the environment's, such as jsdom's. */
  readonly isReal: boolean;
  readonly window: HostNode;
  readonly document: HostNode;
  readonly body: HostNode;
  /** What a ref or an event's target is for this node. */
  readonly domNodeOf: (node: HostChild) => object;
  /** A new `div` for a root of React DOM's. Its node has no type, as a container on any platform. */
  readonly createContainer: () => Container;
}

/** What React DOM does after an event, for a caller that has run the handlers itself. */
export interface Renderer {
  /** Puts a controlled input, and the rest of its radio group, back to what the props say. */
  readonly restoreControl: (node: HostNode) => void;
  /** Once the `onSubmit` handlers have run, calls the form's `action`. */
  readonly runFormAction: (form: HostNode, event: Event, beganTransition: boolean) => void;
}

/** A root has one page and one renderer. */
export interface PagePlatform extends Platform {
  readonly page: Page;
  readonly renderer: Renderer;
}

export function rendererOf(node: { readonly platform: Platform }): Renderer {
  return (node.platform as PagePlatform).renderer;
}

export function pageOf(node: { readonly platform: Platform }): Page {
  return (node.platform as PagePlatform).page;
}

/** Makes something for a node's page, when it is first needed. A query may meet nodes of both. */
export function perPage<Made>(
  make: (page: Page) => Made,
): (node: Pick<HostNode, 'platform'>) => Made {
  const made = new Map<Page, Made>();
  return (node) => {
    const page = pageOf(node);
    if (!made.has(page)) made.set(page, make(page));
    return made.get(page) as Made;
  };
}

const pages = sharedState('dom.pages', () => ({
  ofEnvironment: (): Page => {
    throw new Error("No page is there yet. Import 'furrow/dom' first.");
  },
  latest: null as Page | null,
}));

/** The page that keys go to: that of the test's latest render or focus, else that of the environment. */
export function currentPage(): Page {
  return pages.latest ?? pages.ofEnvironment();
}

export function setEnvironmentPage(find: () => Page): void {
  pages.ofEnvironment = find;
}

function forgetPage(): void {
  pages.latest = null;
}

export function setCurrentPage(page: Page): void {
  pages.latest = page;
  onCleanup(forgetPage);
}

/** The key under which a stand-in gives its host node. */
export const HOST: unique symbol = Symbol.for('furrow.dom.host');

/** Whether this is a node of the stand-in page, its document or its window. */
export function isStandIn(value: unknown): value is { readonly [HOST]: HostChild } {
  return typeof value === 'object' && value !== null && HOST in value;
}

/** The host node of a node of either page, or of a host `Element`. */
export function findHost(value: unknown): HostChild | null {
  if (isStandIn(value)) return value[HOST];
  return isHandle(value) ? value[NODE].host : (foreignHost(value) ?? null);
}

/** `findHost`, for what is not text. */
export function findElement(value: unknown): HostNode | null {
  const host = findHost(value);
  return host && !host.isText ? host : null;
}

/** What a ref or an event's target is for a node: a stand-in, or a node of the real document. */
export function domNodeOf(node: HostNode): HTMLElement;
export function domNodeOf(node: HostNode | null | undefined): HTMLElement | null;
export function domNodeOf(node: HostNode | null | undefined): object | null {
  return node ? pageOf(node).domNodeOf(node) : null;
}

/** The environment's own document, such as jsdom's. The stand-in's is none. */
export function realDocument(): Document | undefined {
  const { document } = globalThis as { document?: Partial<Document> };
  const isReal = !isStandIn(document) && document?.implementation && document.defaultView;
  return isReal ? (document as Document) : undefined;
}
