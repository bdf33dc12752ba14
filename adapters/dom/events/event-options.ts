/** The types that check `dispatch`'s event name and options. */
import type { DOMAttributes, JSX, SyntheticEvent } from 'react';

/** An HTML or SVG tag. */
export type HostComponentType = keyof JSX.IntrinsicElements;

/** The DOM type of a tag's element. */
export type InferHostElement<Tag> = [Tag] extends [keyof HTMLElementTagNameMap]
  ? HTMLElementTagNameMap[Tag]
  : [Tag] extends [keyof SVGElementTagNameMap]
    ? SVGElementTagNameMap[Tag]
    : UnknownElement;

/** An element whose tag the types do not know, as one from a query, may well be an input. */
type UnknownElement = HTMLInputElement;

type Handlers<Host> = Omit<DOMAttributes<Host>, 'children' | 'dangerouslySetInnerHTML'> & {
  [Name in 'onCancel' | 'onClose' | 'onGotPointerCapture' | 'onLostPointerCapture' | 'onResize']?: (
    event: SyntheticEvent<Host>,
  ) => void;
};

/** Each of React's event props, with the type of its handler. */
export type EventMap<Host> = {
  [Name in keyof Handlers<Host>]-?: NonNullable<Handlers<Host>[Name]>;
};

/** The name of an event prop, such as `onClick`. */
export type EventType = keyof EventMap<unknown>;

export type InferEventFromHandler<Handler> = Handler extends (event: infer E) => void ? E : never;

export type InferHostElementFromEvent<E> = E extends SyntheticEvent<infer Host> ? Host : Element;

/** Some members of an element. `files` may be a plain array. */
type TargetOptions<Host> = Element extends Host
  ? Partial<Omit<UnknownElement, 'files'>> & Files
  : Partial<Omit<Host, 'files'>> & ('files' extends keyof Host ? Files : unknown);

interface Files {
  files?: ArrayLike<File> | null;
}

type KeyOptions = Partial<
  Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'key' | 'keyCode' | 'metaKey' | 'shiftKey'>
>;

type Nested = 'clipboardData' | 'dataTransfer' | 'relatedTarget';

/** The fields of an event of type `E`. An object among them needs only the members that are read. */
export type ExpandedEventOptions<E> = {
  [Name in Exclude<keyof E, 'currentTarget' | 'nativeEvent' | 'target'>]?: Name extends Nested
    ? object | null
    : E[Name];
} & (E extends { altKey: boolean } ? KeyOptions : unknown);

/** What may be given for an event of type `E` on an element of type `Host`. */
export type EventOptions<Host, E> = {
  /** The fields to show on the element that the event happened on. */
  target?: TargetOptions<Host>;
  /** The fields to show on the element whose handler runs. Defaults to `target`. */
  currentTarget?: TargetOptions<Host>;
} & ExpandedEventOptions<E>;

type EventOf<Tag, Name extends EventType> = InferEventFromHandler<
  EventMap<InferHostElement<Tag>>[Name]
>;

/** What `dispatch` takes for the handler `Name` of a `Tag`: an event, or its options. */
export type EventArgument<Tag, Name extends EventType> =
  EventOf<Tag, Name> | EventOptions<InferHostElement<Tag>, EventOf<Tag, Name>>;

/** The event of the handler `Name`, such that it suits an element of any tag. */
// oxlint-disable-next-line typescript/no-explicit-any -- Nothing that is passed tells the tag.
export type EventOnAnyHost<Name extends EventType> = InferEventFromHandler<EventMap<any>[Name]>;
