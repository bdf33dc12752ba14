/**
 * "Accessible Name and Description Computation", as Playwright reads it. The queries follow Testing
 * Library, whose reading differs in placeholders, captions, embedded controls and spaces.
 */
import type { HostChild, HostNode } from 'furrow';

import { getAttribute, tokensOf } from '../../html/attributes';
import { optionsOf, selectedOptions } from '../../html/options';
import { textContentOf } from '../../html/text-content';
import { descendants } from '../../html/tree';
import { valueOf } from '../../html/value';
import { words } from '../../html/words';
import type { DocumentIndex } from '../document-index';
import { CONTENT_ROLES } from '../plain-name';
import { isBlock, isUnshownText } from './layout';
import { nativeName } from './native-name';
import { snapshotRole } from './role';

/** WAI-ARIA, "Roles which cannot be named". */
const NAMELESS = words(`caption code definition deletion emphasis generic iframe insertion mark
  paragraph strong subscript superscript term time`);

/** The roles whose content counts only towards the name of an element around them. */
const PASS_CONTENT_UP = words(`caption code contentinfo definition deletion emphasis insertion list
  listitem mark paragraph presentation region rowgroup strong subscript superscript table term time`);

const RANGES = words('meter progressbar scrollbar slider spinbutton');
const UNREAD = words('noscript script style template');

/** How the computation came to an element. */
interface Way {
  readonly as: 'target' | 'content' | 'label';
  /** Inside a legend or a caption, all content counts. */
  readonly isCaption?: boolean;
  /** `aria-labelledby` is followed once only. */
  readonly isReferenced?: boolean;
  /** An element that was pointed at counts although it is hidden, and so does all inside it. */
  readonly readsHidden?: boolean;
}

export function referenced(node: HostNode, attribute: string, index: DocumentIndex): HostNode[] {
  const ids = new Set(tokensOf(node, attribute));
  return [...ids].flatMap((id) => index.elementById(node, id) ?? []);
}

/** One computation. It reads no element twice. */
export class Naming {
  readonly #visited = new Set<HostNode>();

  constructor(
    readonly index: DocumentIndex,
    readonly isOmitted: (node: HostNode) => boolean,
  ) {}

  nameOf(node: HostNode, role: string): string {
    return NAMELESS.has(role) ? '' : this.#text(node, { as: 'target' });
  }

  #text(node: HostNode, way: Way): string {
    if (this.#visited.has(node) || UNREAD.has(node.type)) return '';
    if (!way.readsHidden && this.isOmitted(node)) return '';

    const references = referenced(node, 'aria-labelledby', this.index);
    const follow = (each: HostNode): string =>
      this.#follow(each, { as: 'label', isReferenced: true });
    const byReference = way.isReferenced ? '' : references.map(follow).join(' ');
    if (byReference) return byReference;

    this.#visited.add(node);
    const role = snapshotRole(node, this.index);
    const isEmbedded = (way.as === 'content' || way.as === 'label') && !references.includes(node);
    const label = getAttribute(node, 'aria-label');
    return (
      (isEmbedded ? this.#value(node, role, way) : undefined) ??
      (label?.trim() ? label : undefined) ??
      (role === 'presentation' ? undefined : this.#native(node, way, references.length > 0)) ??
      this.#content(node, role, way) ??
      ((role !== 'presentation' && getAttribute(node, 'title')) || '')
    );
  }

  #follow(node: HostNode, way: Way): string {
    return this.#text(node, { ...way, readsHidden: way.readsHidden || this.isOmitted(node) });
  }

  /** What a control adds to the name of another element. */
  #value(node: HostNode, role: string | undefined, way: Way): string | undefined {
    const isField = node.type === 'input' || node.type === 'textarea';
    if (role === 'textbox' || role === 'searchbox')
      return isField ? valueOf(node) : textContentOf(node);
    if (role === 'combobox' || role === 'listbox') {
      const chosen = this.#chosen(node, role);
      if (chosen.length === 0 && isField) return valueOf(node);
      return chosen.map((option) => this.#text(option, way)).join(' ');
    }
    if (!RANGES.has(role ?? '')) return role === 'menu' ? '' : undefined;
    const values = ['aria-valuetext', 'aria-valuenow', 'value'].map((name) =>
      getAttribute(node, name),
    );
    return values.find((value) => value !== null) ?? '';
  }

  #chosen(node: HostNode, role: string): HostNode[] {
    if (node.type === 'select') {
      const selected = selectedOptions(node);
      return selected.length > 0 ? selected : optionsOf(node).slice(0, 1);
    }
    const list = role === 'listbox' ? node : this.#within(node, 'listbox')[0];
    const options = list ? this.#within(list, 'option') : [];
    return options.filter((option) => getAttribute(option, 'aria-selected') === 'true');
  }

  #within(node: HostNode, role: string): HostNode[] {
    const hasRole = (each: HostNode): boolean => snapshotRole(each, this.index) === role;
    const owned = referenced(node, 'aria-owns', this.index);
    return [node, ...owned].flatMap((each) => [
      ...(each !== node && hasRole(each) ? [each] : []),
      ...descendants(each, hasRole),
    ]);
  }

  #native(node: HostNode, way: Way, isLabelledBy: boolean): string | undefined {
    const labels = (): string | undefined => {
      const all = this.index.labelsOf(node);
      const texts = all.map((label) => this.#follow(label, { as: 'label' }));
      return all.length > 0 ? texts.filter(Boolean).join(' ') : undefined;
    };
    const child = (tag: string): string | undefined => {
      const found = node.children.find(
        (each): each is HostNode => !each.isText && each.type === tag,
      );
      return (
        found &&
        this.#follow(found, {
          ...way,
          as: way.as === 'label' ? 'label' : 'content',
          isCaption: true,
        })
      );
    };
    return nativeName(node, {
      labels,
      child,
      isLabelledBy,
      isReferenced: way.isReferenced ?? false,
    });
  }

  #content(node: HostNode, role: string | undefined, way: Way): string | undefined {
    const passesUp = way.as === 'content' && (way.isCaption || !role || PASS_CONTENT_UP.has(role));
    if (
      way.as !== 'label' &&
      !passesUp &&
      !CONTENT_ROLES.has(role ?? '') &&
      node.type !== 'summary'
    )
      return undefined;

    const inner: Way = way.as === 'target' ? { as: 'content' } : way;
    const partOf = (child: HostChild): string => {
      if (child.isText)
        return !way.readsHidden && isUnshownText(child, this.index.styles) ? '' : child.text;
      const text = this.#text(child, inner);
      return isBlock(child, this.index.styles) ? ` ${text} ` : text;
    };
    const text = [...node.children, ...referenced(node, 'aria-owns', this.index)]
      .map(partOf)
      .join('');
    return (way.as === 'target' ? text.trim() : text) || undefined;
  }
}
