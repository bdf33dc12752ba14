import type * as Dom from '@testing-library/dom';

export type RoleQueries = Pick<typeof Dom, Extract<keyof typeof Dom, `${string}ByRole`>>;

export function fastRoleQueries(dom: typeof Dom): RoleQueries {
  const { findAllByRole, findByRole, getAllByRole, getByRole, queryAllByRole, queryByRole } = dom;
  return { findAllByRole, findByRole, getAllByRole, getByRole, queryAllByRole, queryByRole };
}
