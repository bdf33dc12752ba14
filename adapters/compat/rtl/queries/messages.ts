/** The wording of each family's errors. It is Testing Library's, because suites match on it. */
import { byLabelItself } from '../../../dom/queries/by-label';
import { getConfig } from '../config';
import { isInWait } from '../waiting';
import { printRoles } from './roles';
import { normalizerOf, search, textOptions } from './search';
import type { ByRoleOptions, Family, SelectorMatcherOptions } from './types';

type Describe = (
  container: Element,
  target: string,
  options: SelectorMatcherOptions & ByRoleOptions,
) => string;

export interface Wording {
  readonly multiple: Describe;
  readonly miss: Describe;
}

function wording(phrase: (target: string) => string): Wording {
  return {
    multiple: (_, target) => `Found multiple elements ${phrase(target)}`,
    miss: (_, target) => `Unable to find an element ${phrase(target)}`,
  };
}

function and(option: string, match: ByRoleOptions['name']): string {
  if (match === undefined) return '';
  return ` and ${option} ${typeof match === 'string' ? `"${match}"` : `\`${String(match)}\``}`;
}

const missedRole: Describe = (container, role, { name, description, ...options }) => {
  if (isInWait()) return `Unable to find role="${role}"${and('name', name)}`;

  const { hidden = getConfig().defaultHidden } = options;
  const roles = Array.from(container.children, (child) =>
    printRoles(child, hidden, description !== undefined),
  ).join('');
  const kind = hidden ? 'available' : 'accessible';
  const cure =
    ' But there might be some inaccessible roles. If you wish to access them, then set the ' +
    '`hidden` option to `true`. Learn more about this here: ' +
    'https://testing-library.com/docs/dom-testing-library/api-queries#byrole';
  const list = roles
    ? `Here are the ${kind} roles:\n\n${roles.replace(/^(?=.)/gm, '  ')}`
    : `There are no ${kind} roles.${hidden ? '' : cure}`;
  const wanted = `the role "${role}"${and('name', name)}${and('description', description)}`;
  return `Unable to find an ${hidden ? '' : 'accessible '}element with ${wanted}\n\n${list}`;
};

const missedText: Describe = (_, target, options) => {
  const text = String(target);
  const tidy = normalizerOf(options)(text);
  const { selector = '*' } = options;
  return (
    `Unable to find an element with the text: ${tidy === text ? text : `${tidy} (normalized from '${text}')`}` +
    `${selector === '*' ? '' : `, which matches selector '${selector}'`}. ` +
    'This could be because the text is broken up by multiple elements. In this case, you can ' +
    'provide a function for your text matcher to make your matcher more flexible.'
  );
};

const missedLabel: Describe = (container, text, options) => {
  const labels = search(container, byLabelItself, text, textOptions(options));
  if (labels.length === 0) return `Unable to find a label with the text of: ${text}`;

  const found = `Found a label with the text of: ${text}, however`;
  const identified = Array.from(container.querySelectorAll('[id]'));
  const unfit = labels.flatMap((label) => {
    const tag = identified.find(({ id }) => id && id === label.getAttribute('for'))?.localName;
    return tag
      ? `${found} the element associated with this label (<${tag} />) is non-labellable ` +
          '[https://html.spec.whatwg.org/multipage/forms.html#category-label]. If you really need ' +
          `to label a <${tag} />, you can use aria-label or aria-labelledby instead.`
      : [];
  });
  return (
    unfit.join('\n\n') ||
    `${found} no form control was found associated to that label. ` +
      'Make sure you\'re using the "for" attribute or "aria-labelledby" attribute correctly.'
  );
};

export const WORDINGS: Record<Family, Wording> = {
  AltText: wording((text) => `with the alt text: ${text}`),
  DisplayValue: wording((value) => `with the display value: ${value}.`),
  LabelText: { ...wording((text) => `with the text of: ${text}`), miss: missedLabel },
  PlaceholderText: wording((text) => `with the placeholder text of: ${text}`),
  Role: {
    multiple: (_, role, { name }) =>
      `Found multiple elements with the role "${role}"${and('name', name)}`,
    miss: missedRole,
  },
  TestId: wording((id) => `by: [${getConfig().testIdAttribute}="${id}"]`),
  Text: { ...wording((text) => `with the text: ${text}`), miss: missedText },
  Title: wording((title) => `with the title: ${title}.`),
};
