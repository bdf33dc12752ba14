/** The names that HTML itself gives: "HTML Accessibility API Mappings", as Playwright reads it. */
import type { HostNode } from 'furrow';

import { getAttribute, isSvg } from '../../html/attributes';
import { inputType } from '../../html/input-type';
import { valueOf } from '../../html/value';
import { words } from '../../html/words';

/** The other elements that a name may come from. Each gives `undefined` if there is none. */
export interface Sources {
  /** The text of the element's `label` elements. */
  readonly labels: () => string | undefined;
  /** The text of its first child with this tag. */
  readonly child: (tag: string) => string | undefined;
  /** Whether `aria-labelledby` points at something, even if that gave no text. */
  readonly isLabelledBy: boolean;
  /** Whether the element is read for another's `aria-labelledby`. */
  readonly isReferenced: boolean;
}

/** `undefined` leaves the name to the element's content and title. */
type Rule = (node: HostNode, sources: Sources) => string | undefined;

const TAKES_PLACEHOLDER = words('email number password search tel text url');

/** The first of these attributes that is not blank. */
function first(node: HostNode, ...names: string[]): string | undefined {
  return names.map((name) => getAttribute(node, name) ?? '').find((value) => value.trim());
}

const unlessLabelledBy =
  (rule: Rule): Rule =>
  (node, sources) =>
    sources.isLabelledBy ? undefined : rule(node, sources);

const control = unlessLabelledBy((node, { labels }) => {
  const hasHint = node.type === 'textarea' || TAKES_PLACEHOLDER.has(inputType(node) ?? '');
  return labels() ?? first(node, 'title', ...(hasHint ? ['placeholder'] : [])) ?? '';
});

const captioned = (tag: string): Rule =>
  unlessLabelledBy((node, { child }) => child(tag) ?? first(node, 'title') ?? '');

const button =
  (fallback?: string): Rule =>
  (node) =>
    valueOf(node).trim() ? valueOf(node) : (fallback ?? first(node, 'title') ?? '');

const picture: Rule = (node) => first(node, 'alt', 'title') ?? '';
const labelled: Rule = (node) => first(node, 'label');

const BY_INPUT_TYPE: Record<string, Rule> = {
  button: button(),
  file: (_, { labels, isReferenced }) => (isReferenced ? undefined : labels()) ?? 'Choose File',
  image: (node, { labels, isReferenced }) =>
    (isReferenced ? undefined : labels()) ?? first(node, 'alt', 'title') ?? 'Submit',
  reset: button('Reset'),
  submit: button('Submit'),
};

const BY_TAG = new Map(
  Object.entries<Rule>({
    area: picture,
    button: unlessLabelledBy((_, { labels }) => labels()),
    fieldset: captioned('legend'),
    figure: captioned('figcaption'),
    img: picture,
    input: (node, sources) => (BY_INPUT_TYPE[inputType(node) ?? ''] ?? control)(node, sources),
    meter: control,
    optgroup: labelled,
    option: labelled,
    output: control,
    progress: control,
    select: control,
    table: (node, { child }) => child('caption') ?? first(node, 'summary'),
    textarea: control,
  }),
);

export function nativeName(node: HostNode, sources: Sources): string | undefined {
  return isSvg(node) ? sources.child('title') : BY_TAG.get(node.type)?.(node, sources);
}
