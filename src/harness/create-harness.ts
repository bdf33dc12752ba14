import type { ReactElement } from 'react';

import type { Adapter } from '../adapter';
import type { RenderOptions } from '../config';
import { missMessage, multipleMessage } from '../queries/messages';
import type { Queries } from '../queries/query-types';
import { createQueries, type Face } from '../queries/variants';
import type { Props } from '../renderer/host-node';
import { checkElement } from '../renderer/host-root';
import { CONTAINER, nodeOf, type Handle } from '../tree/subject';
import type { TestNode } from '../tree/test-node';
import { thenFlush } from '../waiting/flush-async';
import { settle } from '../waiting/settle';
import type { AnyKind } from './element';
import { elementOf } from './element-of';
import type { ElementOf, Kind } from './kind';
import { Mount } from './mount';
import { renderHookWith, type RenderHook } from './render-hook';
import { createResult, type Result } from './result';
import { declareOnScreen, screen, showOnScreen } from './screen';

type Rendered<Own, K extends Kind, All> = Result<Own, K> & Queries<All, ElementOf<K>>;

/** What a platform's entry point offers. `All` is the type of its finders. */
export interface Harness<K extends Kind = AnyKind, All = object> {
  /** Renders an element and commits it, with effects. */
  render: <Own = Props>(
    element: ReactElement<Own>,
    options?: RenderOptions,
  ) => Rendered<Own, K, All>;
  /** `render`, then waits for the promises, fetches and near timeouts that it set off. */
  renderAndWait: <Own = Props>(
    element: ReactElement<Own>,
    options?: RenderOptions,
  ) => Promise<Rendered<Own, K, All>>;
  /** `render`, then lets ready promises run. It waits for no timer or fetch. */
  renderAsync: <Own = Props>(
    element: ReactElement<Own>,
    options?: RenderOptions,
  ) => Promise<Rendered<Own, K, All>>;
  /** Renders a component that only calls `hook`. */
  renderHook: RenderHook;
  /** `renderHook`, then lets ready promises run. */
  renderHookAsync: RenderHook<'async'>;
  /** The queries, and the result, of the latest render. */
  screen: Rendered<Props, K, All>;
  /** The queries, limited to one element. */
  within: (element: Handle | { readonly nodeType: number }) => Queries<All, ElementOf<K>>;
}

const FACE: Face = { wrap: elementOf, miss: missMessage, multiple: multipleMessage };

const RESULT_METHODS: (keyof Result & string)[] = [
  'update',
  'updateAndWait',
  'rerender',
  'rerenderAndWait',
  'rerenderAsync',
  'refreshAndWait',
  'unmount',
  'unmountAsync',
  'debug',
  'toJSON',
  'toTree',
];

/** Makes a platform's test API from its adapter, and gives its `Element` class the queries. */
export function createHarness<K extends Kind = AnyKind, All = object>(
  adapter: Adapter,
): Harness<K, All> {
  const queries = createQueries(adapter.finders, FACE, (self) => nodeOf(self, 'A query'));
  const queryList = Object.entries(queries);
  const queriesOn = (node: TestNode): object =>
    Object.fromEntries(queryList.map(([name, query]) => [name, query.bind(node)]));

  for (const [name, value] of queryList) {
    Object.defineProperty(adapter.Element.prototype, name, {
      value,
      configurable: true,
      writable: true,
    });
  }
  declareOnScreen([...Object.keys(queries), ...RESULT_METHODS], ['root', 'container', CONTAINER]);

  function render(element: ReactElement, options: RenderOptions = {}): Result<Props, Kind> {
    checkElement('render', element);
    const mount = new Mount(adapter, options);
    const result = Object.assign(createResult(mount), queriesOn(mount.container));
    showOnScreen(mount.screen === mount.container ? result : widen(result, mount.screen));
    mount.render(element);
    return result;
  }

  /** The result, with queries that see all that is on the platform's screen. */
  function widen(result: object, node: TestNode): object {
    return Object.setPrototypeOf(queriesOn(node), result) as object;
  }

  const harness: Harness<Kind> = {
    render,
    renderAndWait: (element, options) => settle(() => render(element, options), [options?.settle]),
    renderAsync: (element, options) => thenFlush(() => render(element, options)),
    renderHook: (hook, options) => renderHookWith(render, hook, options),
    renderHookAsync: (hook, options) => thenFlush(() => renderHookWith(render, hook, options)),
    screen: screen as Harness<Kind>['screen'],
    within: (element) => queriesOn(nodeOf(element, 'within')),
  } as Harness<Kind>;
  return harness as Harness<K, All>;
}
