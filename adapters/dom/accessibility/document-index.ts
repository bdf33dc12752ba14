import { closestHost, type HostNode } from 'furrow';

import { propsMayGive } from '../model/attribute-summary';
import { getAttribute, hasAttribute } from '../model/attributes';
import { controlOf, isLabelable } from '../model/forms';
import { selectedOptions, selectOf } from '../model/options';
import { styleOf } from '../model/style';
import { descendants, rootOf } from '../model/tree';

const isLabel = (node: HostNode): boolean => node.type === 'label';
const NO_LABELS: readonly HostNode[] = [];

interface Survey {
  /** The first element that has each id. */
  readonly ids: Map<string, HostNode>;
  readonly labels: HostNode[];
}

/** One walk over the tree that `from` is in. */
function survey(from: HostNode): Survey {
  const ids = new Map<string, HostNode>();
  const labels = descendants(rootOf(from), (node) => {
    const id = getAttribute(node, 'id');
    if (id && !ids.has(id)) ids.set(id, node);
    return isLabel(node);
  });
  return { ids, labels };
}

/**
 * Answers that would each cost a walk, for the nodes of one tree. Each table is made on first use.
 * An index serves one query, so it never has to learn of a change.
 */
export class DocumentIndex {
  #survey: Survey | undefined;
  #labels: Map<HostNode, HostNode[]> | undefined;
  readonly #selections = new Map<HostNode, ReadonlySet<HostNode>>();
  readonly #visibilities = new Map<HostNode, string>();

  /** The first element with this id in the tree that `from` is in. */
  elementById(from: HostNode, id: string): HostNode | undefined {
    return (this.#survey ??= survey(from)).ids.get(id);
  }

  /** The `label` elements of a control, in document order. */
  labelsOf(node: HostNode): readonly HostNode[] {
    const mayHaveOne =
      isLabelable(node) && (hasAttribute(node, 'id') || closestHost(node, isLabel));
    if (!mayHaveOne) return NO_LABELS;
    this.#labels ??= this.#indexLabels(node);
    return this.#labels.get(node) ?? NO_LABELS;
  }

  #indexLabels(from: HostNode): Map<HostNode, HostNode[]> {
    const labels = new Map<HostNode, HostNode[]>();
    for (const label of (this.#survey ??= survey(from)).labels) {
      const id = getAttribute(label, 'for');
      const control = id === null ? controlOf(label) : this.elementById(from, id);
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
    if (!propsMayGive(node, 'style') && !node.state) return '';
    const visibility = this.#visibilities.get(node) ?? styleOf(node).get('visibility') ?? '';
    this.#visibilities.set(node, visibility);
    return visibility;
  }
}
