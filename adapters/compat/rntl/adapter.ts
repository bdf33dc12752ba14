/** The native adapter, with RNTL 13's answers where they are not Furrow's. */
import {
  type Adapter,
  closestHost,
  type HostNode,
  inheritedHiding,
  type Inspector,
  TestNode,
  textOf,
} from 'furrow';

import {
  adapter as native,
  createLabelReader,
  createModalCheck,
  declaredRole,
  declaredState,
  flattenStyle,
  hidingProp,
  isSwitch,
  isText,
  outOfSight,
  rolesOf,
  statesOf,
  type StyleReader,
  stylesBy,
} from '../../native/internal';
import { rntlRules } from './rules';

export const CHECKABLE_ROLES = ['checkbox', 'radio', 'switch'];

/** RNTL reads the props that hide on components too. */
function hidingComponent({ parent }: TestNode): string | undefined {
  return parent && !parent.host ? (hidingProp(parent.props) ?? hidingComponent(parent)) : undefined;
}

const hiding: Required<Inspector>['hiding'] = () => {
  const modalBeside = createModalCheck();
  return inheritedHiding(
    (node) =>
      hidingProp(node.props) ??
      hidingComponent(TestNode.of(node)) ??
      (node.parent?.type ? modalBeside(node) : undefined),
  );
};

function isDisabled(node: HostNode): boolean {
  return rntlRules.isLocked(node) || Boolean(declaredState(node, 'disabled'));
}

/** RNTL sees no animation that goes past React. */
const styleProp: StyleReader = ({ props }) => flattenStyle(props['style']);

// RNTL knows nothing of the focus.
const { focused: _focused, ...answers } = native.inspect;

export const inspect = {
  ...answers,
  // `img` and `image` are the only aliases.
  roles(node) {
    const roles = rolesOf(node);
    return roles.includes('img') ? roles : roles.slice(0, 1);
  },
  name: (node) => createLabelReader()(node) ?? textOf(node),
  hiding,
  invisibility: (node) => hiding()(node) ?? outOfSight(node, styleProp),
  styles: stylesBy(styleProp),
  states: (node) => ({ ...statesOf(node), disabled: isDisabled(node) }),
  checked: (node) =>
    isSwitch(node) || CHECKABLE_ROLES.includes(declaredRole(node))
      ? statesOf(node).checked
      : undefined,
  disabled: (node) => closestHost(node, isDisabled) !== null,
} satisfies Inspector;

function checkText(text: string, type: string): void {
  if (type === '' || isText({ type })) return;
  throw new Error(
    'Invariant Violation: Text strings must be rendered within a <Text> component. ' +
      `Detected attempt to render "${text}" string within a <${type}> component.`,
  );
}

/** As in react-test-renderer, text may stand anywhere, and a host element's ref gets `null`. */
export const adapter: Adapter = {
  name: native.name,
  Element: native.Element,
  dispatch: native.dispatch,
  finders: native.finders,
  inspect,
  getRef: () => null,
  checkText: () => {},
};

export const validatingAdapter: Adapter = { ...adapter, checkText };
