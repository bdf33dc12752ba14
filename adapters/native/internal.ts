/** The private door through which a face reaches this platform. */
export * as payloads from './events/payloads';
export { createModalCheck, hidingProp, outOfSight } from './accessibility/hiding';
export { isHiddenFromAccessibility } from './accessibility/is-hidden';
export { createLabelReader } from './accessibility/name';
export { declaredRole, rolesOf } from './accessibility/role';
export { declaredState, RANGE_PARTS, rangeOf, STATES, statesOf } from './accessibility/state';
export { adapter } from './adapter';
export { inputText } from './controls';
export { emit } from './events/emit';
export { landEvent } from './events/find-handler';
export { type FireEvent, withShorthands } from './events/fire-event';
export { declinesTouch, isResponder, PASSIVE } from './events/handlers';
export { ownerTakesTouches } from './events/pointer-events';
export { rememberValues } from './events/remember';
export { isScrollView, isSwitch, isText, isTextInput } from './host-types';
export { finders } from './queries/finders';
export type { RoleOptions } from './queries/role';
export type { Rules } from './rules';
export { flattenStyle, type StyleReader, stylesBy } from './style';
export { AXES, directionsOf, type ScrollToOptions } from './user/scroll';
export {
  COMMON_ACTIONS,
  type CommonActions,
  createUserEvent,
  type UserEvent,
  type UserEventOptions,
} from './user/user-event';
