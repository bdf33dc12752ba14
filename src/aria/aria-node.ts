/** The accessibility tree that a platform builds, and that an ARIA snapshot prints. */

/** Each state, in the order of printing, with the values that it takes besides true and false. */
export const STATES = {
  busy: [],
  checked: ['mixed'],
  disabled: [],
  expanded: [],
  invalid: ['grammar', 'spelling'],
  level: [],
  pressed: ['mixed'],
  required: [],
  selected: [],
} satisfies Record<string, string[]>;

export const PROPERTIES = ['url', 'placeholder'] as const;

export type StateName = keyof typeof STATES;
export type PropertyName = (typeof PROPERTIES)[number];

/** A state that is left out does not apply, so a template cannot ask for it to be false either. */
export type AriaStates = { [Name in StateName]?: boolean | number | string | undefined };

export interface AriaNode {
  readonly role: string;
  /** Other names of the role, which a template may use. */
  readonly aliases?: readonly string[];
  readonly name: string;
  readonly states: AriaStates;
  readonly properties: { [Name in PropertyName]?: string | undefined };
  readonly children: readonly AriaChild[];
  /** What only repeats the name. A snapshot leaves it out, but a template can ask about it. */
  readonly repeats?: { readonly text: boolean; readonly placeholder: boolean };
}

/** A platform gives text as it stands, in pieces. A space parts what is not on one line. */
export type AriaChild = AriaNode | string;

/** One space for each run of white space, and no soft hyphen or space of no width. */
export function normalizeText(text: string): string {
  return text
    .replace(/[\u200B\u00AD]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Joins the pieces of each text, and sets aside a text or a placeholder that only repeats a name. */
export function tidy(children: readonly AriaChild[]): AriaChild[] {
  const joined: AriaChild[] = [];
  for (const child of children) {
    const last = joined.at(-1);
    if (typeof child === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + child;
    else joined.push(child);
  }

  return joined.map(tidyChild).filter((child) => child !== '');
}

function tidyChild(child: AriaChild): AriaChild {
  if (typeof child === 'string') return normalizeText(child);
  const name = normalizeText(child.name);
  const { placeholder, ...others } = child.properties;
  const children = tidy(child.children);
  const repeats = {
    text: children.length === 1 && children[0] === name,
    placeholder: placeholder === name,
  };
  const properties = repeats.placeholder ? others : child.properties;
  return { ...child, name, properties, children: repeats.text ? [] : children, repeats };
}

/** A node's children and properties, with what `tidy` set aside. */
export function inFull(node: AriaNode): Pick<AriaNode, 'children' | 'properties'> {
  const { name, children, properties, repeats } = node;
  return {
    children: repeats?.text ? [name] : children,
    properties: repeats?.placeholder ? { ...properties, placeholder: name } : properties,
  };
}
