import type { Hiding } from '../adapter';
import { getConfig } from '../config';
import type { HostNode } from '../renderer/host-node';
import { nextElement } from '../renderer/host-walk';
import { adapterOf } from '../tree/adapter-of';
import { topHosts, topHostsWithPortals } from '../tree/host-bridge';
import { TestNode } from '../tree/test-node';
import type { Finder, HiddenOptions, Scope } from './finder';
import { inheritedHiding } from './hiding';

/** One run of a finder over the committed tree. */
export class Search implements Scope {
  readonly matches: TestNode[] = [];
  /** Why each of the matches that were left out is hidden. */
  readonly hidden: Hiding[] = [];
  readonly #hidingOf: ((node: HostNode) => Hiding | undefined) | undefined;
  readonly #wrap: (node: TestNode) => unknown;
  #hosts: HostNode[] | undefined;

  constructor(
    readonly node: TestNode,
    readonly finder: Finder<unknown, object>,
    readonly target: unknown,
    readonly options: HiddenOptions,
    wrap: (node: TestNode) => unknown,
  ) {
    const { includeHiddenElements, hidden } = options;
    const includesHidden =
      includeHiddenElements ?? hidden ?? getConfig().defaultIncludeHiddenElements;
    if (finder.skipsHidden && !includesHidden) {
      this.#hidingOf = adapterOf(node)?.inspect.hiding?.() ?? inheritedHiding(() => undefined);
    }
    this.#wrap = wrap;

    for (const match of finder.find(this, target, options)) {
      const host = 'isText' in match ? match : topHosts(match)[0];
      const hiding = host && this.#hidingOf?.(host);
      if (hiding) this.hidden.push(hiding);
      else this.matches.push('isText' in match ? TestNode.of(match) : match);
    }
  }

  /** The outermost host nodes of the scope. */
  get hosts(): readonly HostNode[] {
    const { host } = this.node;
    return (this.#hosts ??= [
      ...topHostsWithPortals(this.node),
      ...((host && adapterOf(host)?.besideScreen?.(host)) ?? []),
    ]);
  }

  filter(test: (node: HostNode) => unknown): HostNode[] {
    // A container that stands in a platform's page is an element there, and may hold bare text.
    const takesContainers = adapterOf(this.node)?.attach !== undefined;
    const found: HostNode[] = [];
    for (const top of this.hosts) {
      for (let node: HostNode | null = top; node; node = nextElement(node, top)) {
        if ((node.type || takesContainers) && test(node)) found.push(node);
      }
    }
    return found;
  }

  skips(node: HostNode): boolean {
    return this.#hidingOf?.(node) !== undefined;
  }

  wrap(node: HostNode): unknown {
    return this.#wrap(TestNode.of(node));
  }
}
