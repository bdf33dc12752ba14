/** The lists whose items can be read by name, as in `form.elements.email`. */
import type { HostNode } from 'furrow';

import { inputType } from '../../html/input-type';
import type { ListKind } from '../../html/list';
import { asText, soleArgument } from '../checks/refusal';
import { getAttribute } from '../model/attributes';
import { isChecked, setChecked } from '../model/checked';
import { standInOf } from '../model/stand-in-of';
import { valueOf } from '../model/value';
import { liveNodes, type ListSource } from './live-list';

function isCalled(node: HostNode, name: string): boolean {
  return name !== '' && (getAttribute(node, 'name') === name || getAttribute(node, 'id') === name);
}

type Read = () => readonly HostNode[];

/** The one control with this name or id, or a list whose `value` is that of its checked radio button. */
export function namedControl(controls: Read, name: string): object | null {
  const read = (): HostNode[] => controls().filter((node) => isCalled(node, name));
  const [first, second] = read();
  if (!second) return standInOf(first);

  const radios = (): HostNode[] => read().filter((node) => inputType(node) === 'radio');
  const members = {
    get value(): string {
      return radios().filter(isChecked).map(valueOf)[0] ?? '';
    },
    set value(value: string) {
      const radio = radios().find((node) => valueOf(node) === value);
      if (radio) setChecked(radio, true);
    },
  };
  return liveNodes('RadioNodeList', { read, members });
}

interface Options extends Pick<ListSource<HostNode>, 'members' | 'resize' | 'version'> {
  readonly kind?: ListKind;
}

/** A live `HTMLCollection`. */
export function namedList(read: Read, options: Options = {}): HTMLElement[] {
  const { kind = 'HTMLCollection', members = {} } = options;
  const named = (name: string): object | null =>
    kind === 'HTMLFormControlsCollection'
      ? namedControl(read, name)
      : standInOf(read().find((node) => isCalled(node, name)));
  const all = Object.defineProperties(
    {
      namedItem: (...args: unknown[]) =>
        named(asText(soleArgument('HTMLCollection', 'namedItem', args))),
    },
    Object.getOwnPropertyDescriptors(members),
  );
  return liveNodes(kind, { ...options, read, named, members: all });
}
