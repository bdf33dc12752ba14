/**
 * What Furrow takes from `aria-query`. That package is slow to load, so the build runs this module
 * and ships its results. Every export must be plain JSON.
 */
import { elementRoles, roleElements, roles, type ARIARoleRelationConcept } from 'aria-query';

type Table<Value> = Readonly<Record<string, Value>>;

const concrete = roles.entries().filter(([, { abstract }]) => !abstract);

function rolesBy(keyOf: (element: ARIARoleRelationConcept) => unknown): Table<string> {
  const entries = elementRoles.entries().map(([element, [role]]) => [keyOf(element), role]);
  // Of two entries for one key, the first is the usual case.
  return Object.fromEntries(entries.filter(([key]) => key).reverse()) as Table<string>;
}

export const ROLES: readonly string[] = concrete.map(([role]) => role);

/** The role of a tag that has no attributes. */
export const ROLE_BY_TAG = rolesBy(({ name, attributes = [] }) => attributes.length === 0 && name);

/** The tags that can have each role without being given it. */
export const TAGS_BY_ROLE: Table<readonly string[]> = Object.fromEntries(
  roleElements
    .entries()
    .map(([role, elements]) => [role, [...new Set([...elements].map(({ name }) => name))]]),
);

/** The role of an input that has no `list`. */
export const ROLE_BY_INPUT_TYPE = rolesBy(
  ({ name, attributes = [] }) =>
    name === 'input' &&
    !attributes.some(({ constraints }) => String(constraints) === 'set') &&
    attributes.find((attribute) => attribute.name === 'type')?.value,
);

/** The roles that support each `aria-` state that not all do. */
export const ROLES_BY_STATE: Table<readonly string[]> = Object.fromEntries(
  ['checked', 'expanded', 'level', 'pressed', 'required', 'selected', 'valuenow'].map((state) => [
    state,
    concrete.filter(([, { props }]) => `aria-${state}` in props).map(([role]) => role),
  ]),
);
