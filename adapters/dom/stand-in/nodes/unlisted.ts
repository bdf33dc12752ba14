import { reflect } from './reflect';

/**
 * Members that work, although `in` says no, as on jsdom. A kit that finds `inert` uses it in place of
 * `aria-hidden` behind a dialog, and role queries would then still find what is there.
 */
export const UNLISTED_MEMBERS = Object.create(null) as Parameters<typeof reflect>[0];

reflect(UNLISTED_MEMBERS, { flags: 'inert' });
