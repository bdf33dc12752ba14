import { pageRules } from '../../rules';
import { StandInAnimation } from './animation';
import { setOwn } from './members';
import { reflect } from './reflect';

/**
 * Members that work, although `in` says no, as on jsdom. A kit that finds `inert` uses it in place of
 * `aria-hidden` behind a dialog, and Testing Library would then still find what is there. One that
 * finds `animate` hands its styles over to it, and they would no longer change.
 */
export const UNLISTED_MEMBERS = Object.create(null) as Parameters<typeof reflect>[0];

reflect(UNLISTED_MEMBERS, { flags: 'inert' });

function animate(_keyframes: unknown, options?: number | KeyframeAnimationOptions): object {
  return new StandInAnimation(options);
}

Object.defineProperty(UNLISTED_MEMBERS, 'animate', {
  get: () => (pageRules().hasNewerHtml ? animate : undefined),
  set(this: object, own: unknown) {
    setOwn(this, 'animate', own);
  },
});
