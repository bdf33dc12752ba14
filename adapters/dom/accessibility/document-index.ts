import { closestHost, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../model/attributes';
import { controlOf, isLabelable } from '../model/forms';
import { selectedOptions, selectOf } from '../model/options';
import { styleOf } from '../model/style';
import { descendants, rootOf } from '../model/tree';

const isLabel = (node: HostNode): boolean => node.type === 'label';
const NO_LABELS: readonly HostNode[] = [];

/**
 * Answers that would each cost a walk, for the nodes of one tree. Each table is made on first use.
 * An index serves one query, so it never has to learn of a change.
 */
export class DocumentIndex {
  #ids: Map<string, HostNode> | undefined;
  #labels: Map<HostNode, HostNode[]> | undefined;
  readonly #selections = new Map<HostNode, ReadonlySet<HostNode>>();
  readonly #visibilities = new Map<HostNode, string>();

  /** The first element with this id in the tree that `from` is in. */
  elementById(from: HostNode, id: string): HostNode | undefined {
    this.#ids ??= new Map(
      descendants(rootOf(from), (node) => getAttribute(node, 'id'))
        .map((node) => [getAttribute(node, 'id') ?? '', node] as const)
        .reverse(),
    );
    return this.#ids.get(id);
  }

  /** The `label` elements of a control, in document order. */
  labelsOf(node: HostNode): readonly HostNode[] {
    const mayHaveOne =
      isLabelable(node) && (hasAttribute(node, 'id') || closestHost(node, isLabel));
    if (!mayHaveOne) return NO_LABELS;
    this.#labels ??= this.#indexLabels(rootOf(node));
    return this.#labels.get(node) ?? NO_LABELS;
  }

  #indexLabels(root: HostNode): Map<HostNode, HostNode[]> {
    const labels = new Map<HostNode, HostNode[]>();
    for (const label of descendants(root, isLabel)) {
      const id = getAttribute(label, 'for');
      const control = id === null ? controlOf(label) : this.elementById(root, id);
      if (!control) continue;
      if (!labels.has(control)) labels.set(control, []);
      labels.get(control)?.push(label);
    }
    return labels;
  }

  /** Whether the `select` around this option has it selected. */
  isSelected(option: HostNode): boolean {
    const select = selectOf(option);
    if (!select) return false;
    const selection = this.#selections.get(select) ?? new Set(selectedOptions(select));
    this.#selections.set(select, selection);
    return selection.has(option);
  }

  /** The element whose `visibility` hides this one. Unlike `display`, a child can undo it. */
  concealerOf(node: HostNode): HostNode | null {
    for (let above: HostNode | null = node; above; above = above.parent) {
      const visibility = this.#ownVisibility(above);
      if (visibility === 'hidden' || visibility === 'collapse') return above;
      if (visibility === 'visible' || visibility === 'initial') break;
    }
    return null;
  }

  #ownVisibility(node: HostNode): string {
    // Most elements have no style, and that is quicker to see than to look up.
    if (!node.props['style'] && !node.state) return '';
    const visibility = this.#visibilities.get(node) ?? styleOf(node).get('visibility') ?? '';
    this.#visibilities.set(node, visibility);
    return visibility;
  }
}
