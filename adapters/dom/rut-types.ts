/** The names under which `rut-dom` exports types that Furrow has too. */
import type { FindOptions, Index, Props, RenderOptions, Result as AnyResult } from 'furrow';

import type { DomElement, DomKind } from './element';

export type { NodeType } from 'furrow';

export type AtIndexType = Index;
export type QueryOptions = FindOptions;
export type RendererOptions = RenderOptions;
export type UnknownProps = Props;

/** What `render` gives, apart from the queries. */
export type Result<Own = Props> = AnyResult<Own, DomKind>;

/** The props of an element. */
export type PropsOf<Handle> =
  Handle extends Pick<DomElement<unknown, infer Own>, 'props'> ? Own : never;
export type DomPropsOf<Handle> = PropsOf<Handle>;
