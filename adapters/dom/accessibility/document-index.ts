import { closestHost, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { controlOf, isLabelable } from '../html/forms';
import { selectedOptions, selectOf } from '../html/options';
import { Styles } from '../html/styles';
import { descendants, rootOf } from '../html/tree';

const isLabel = (node: HostNode): boolean => node.type === 'label';
const NO_LABELS: readonly HostNode[] = [];

interface Survey {
  /** The first element that has each id. */
  readonly ids: Map<string, HostNode>;
  readonly labels: HostNode[];
  labelsByControl?: Map<HostNode, HostNode[]>;
}

/** One walk over a tree. */
function survey(root: HostNode): Survey {
  const ids = new Map<string, HostNode>();
  const labels = descendants(root, (node) => {
    const id = getAttribute(node, 'id');
    if (id && !ids.has(id)) ids.set(id, node);
    return isLabel(node);
  });
  return { ids, labels };
}

function indexLabels({ ids, labels }: Survey): Map<HostNode, HostNode[]> {
  const byControl = new Map<HostNode, HostNode[]>();
  for (const label of labels) {
    const id = getAttribute(label, 'for');
    const control = id === null ? controlOf(label) : ids.get(id);
    if (!control) continue;
    if (!byControl.has(control)) byControl.set(control, []);
    byControl.get(control)?.push(label);
  }
  return byControl;
}

/**
 * Answers that would each cost a walk. Each table is made on first use. An index serves one query,
 * so it never has to learn of a change.
 */
export class DocumentIndex {
  /** By the top of the tree: a portal may lead a query into another. */
  readonly #surveys = new Map<HostNode, Survey>();
  readonly #selections = new Map<HostNode, ReadonlySet<HostNode>>();
  /** The widest element above one that was visible. Its other rows need look no further up. */
  #visibleList: HostNode | undefined;
  readonly styles = new Styles();

  /** The first element with this id in the tree that `from` is in. */
  elementById(from: HostNode, id: string): HostNode | undefined {
    return this.#surveyAround(from).ids.get(id);
  }

  /** The `label` elements of a control, in document order. */
  labelsOf(node: HostNode): readonly HostNode[] {
    const mayHaveOne =
      isLabelable(node) && (hasAttribute(node, 'id') || closestHost(node, isLabel));
    if (!mayHaveOne) return NO_LABELS;
    const around = this.#surveyAround(node);
    return (around.labelsByControl ??= indexLabels(around)).get(node) ?? NO_LABELS;
  }

  #surveyAround(node: HostNode): Survey {
    const root = rootOf(node);
    const found = this.#surveys.get(root) ?? survey(root);
    this.#surveys.set(root, found);
    return found;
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
    let widest = node;
    for (let above: HostNode | null = node; above; above = above.parent) {
      if (above === this.#visibleList) return null;
      const visibility = this.styles.own(above, 'visibility');
      if (visibility === 'hidden' || visibility === 'collapse') return above;
      if (visibility === 'visible' || visibility === 'initial') break;
      if (above.childElementCount > widest.childElementCount) widest = above;
    }
    this.#visibleList = widest;
    return null;
  }
}
