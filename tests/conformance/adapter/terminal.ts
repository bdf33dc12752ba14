import {
  callHandler,
  createHarness,
  Element,
  eventPath,
  inheritedHiding,
  listRoles,
  textFinder,
  textOf,
  type Adapter,
  type Finder,
  type HiddenOptions,
  type HostNode,
  type Kind,
  type Queries,
  type TextMatchOptions,
} from 'furrow';

// What a user of the terminal can tell about a node.
const roleOf = (node: HostNode): string[] => (node.type === 'term-button' ? ['button'] : []);
const isDisabled = (node: HostNode): boolean => node.props['disabled'] === true;

const byText = textFinder<Element, TextMatchOptions & HiddenOptions>('the text', (node) =>
  node.type === 'term-text' ? textOf(node) : undefined,
);
const byRole: Finder<string, HiddenOptions> = {
  describe: (role) => `the role "${role}"`,
  find: (scope, role) => scope.filter((node) => roleOf(node).includes(role)),
  hint: listRoles,
  skipsHidden: true,
};
const finders = { Role: byRole, Text: { ...byText, skipsHidden: true } };

// The types of its tags and handles.
interface TerminalKind extends Kind {
  tags: {
    'term-box': { hidden?: boolean };
    'term-button': { disabled?: boolean };
    'term-text': { bold?: boolean };
  };
  element: Element<this['type'], this['props'], TerminalKind> & Queries<typeof finders, Element>;
}

const refs = new WeakMap<HostNode, object>();

const adapter: Adapter = {
  name: 'terminal',
  Element: class TerminalElement extends Element {},
  finders,
  getRef(node) {
    if (!refs.has(node)) refs.set(node, { measure: () => ({ columns: textOf(node).length }) });
    return refs.get(node);
  },
  checkText(text, parentType) {
    if (parentType !== 'term-text') throw new Error(`"${text}" must stand in a <term-text>.`);
  },
  dispatch(node, name, fields, { propagate }) {
    let isStopped = false;
    const event = { ...(fields as object), stopPropagation: () => (isStopped = true) };
    for (const listener of propagate ? eventPath(node) : [node]) {
      if (!isStopped && !isDisabled(listener)) callHandler(listener, name, event);
    }
  },
  inspect: {
    roles: roleOf,
    name: textOf,
    disabled: isDisabled,
    hiding: () => inheritedHiding((node) => (node.props['hidden'] ? '`hidden`' : undefined)),
  },
};

export const terminal = createHarness<TerminalKind, typeof finders>(adapter);
