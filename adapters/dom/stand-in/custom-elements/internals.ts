/** `attachInternals`, as far as jsdom has it: no form value, validity or states. */
import type { HostNode } from 'furrow';

import { isLabelable, labelsOf } from '../../html/forms';
import { words } from '../../html/words';
import { standInOf, standInsOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { notSupported } from './definitions';

const ARIA = `Atomic AutoComplete Busy Checked ColCount ColIndex ColIndexText ColSpan Current
  Description Disabled Expanded HasPopup Hidden Invalid KeyShortcuts Label Level Live Modal MultiLine
  MultiSelectable Orientation Placeholder PosInSet Pressed ReadOnly Relevant Required RoleDescription
  RowCount RowIndex RowIndexText RowSpan Selected SetSize Sort ValueMax ValueMin ValueNow ValueText`;

export class StandInInternals {
  readonly #node: HostNode;
  readonly #aria = new Map<string, string>();

  static {
    for (const name of ['role', ...[...words(ARIA)].map((each) => `aria${each}`)]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: StandInInternals) {
          return this.#aria.get(name) ?? null;
        },
        set(this: StandInInternals, value: string | null | undefined) {
          if (value === null || value === undefined) this.#aria.delete(name);
          else this.#aria.set(name, String(value));
        },
      });
    }
  }

  constructor(node: HostNode) {
    this.#node = node;
  }

  get shadowRoot(): Node | null {
    return standInOf(peek(this.#node).custom?.ownShadow);
  }

  get labels(): ArrayLike<HTMLElement> {
    if (isLabelable(this.#node)) return standInsOf(labelsOf(this.#node));
    throw notSupported('Only an element whose class has `formAssociated` has `labels`.');
  }
}

export function attachInternals(node: HostNode): StandInInternals {
  const { custom, is } = peek(node);
  const refuse = (reason: string): DOMException =>
    notSupported(`Unable to attach ElementInternals to <${node.type}>: ${reason}.`);
  if (is !== undefined) throw refuse('it is a customized built-in element');
  if (!custom?.definition) throw refuse('it is no custom element, or is not upgraded yet');
  if (custom.definition.disabled.includes('internals')) throw refuse('its class disables them');
  if (custom.hasInternals) throw refuse('it has them already');
  custom.hasInternals = true;
  return new StandInInternals(node);
}
