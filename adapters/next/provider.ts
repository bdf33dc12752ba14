/** Gives a tree Next's contexts, and catches its redirects. */
import { claimCaughtErrors, serveAsyncComponents } from '#core';
import { Component, createElement, startTransition, type Context, type ReactNode } from 'react';

import { nextInternals, redirectOf } from './internals';
import { LinkRouterContext, linkRouterFor } from './links';
import type { Follower, Navigation, View } from './navigation';

interface Props {
  readonly navigation: Navigation;
  readonly children?: ReactNode;
}

interface State {
  readonly view: View;
  readonly linkRouter: object;
}

export class RouterProvider extends Component<Props, State> implements Follower {
  override state: State = {
    view: this.props.navigation.view,
    linkRouter: linkRouterFor(this.props.navigation.router, this.props.navigation.view.url),
  };
  #refresh: (() => void) | undefined;

  override componentDidMount(): void {
    const { navigation } = this.props;
    navigation.followers.add(this);
    // A child's layout effect, or its redirect, comes before this.
    if (navigation.view !== this.state.view) this.show(navigation.view);
  }

  override componentWillUnmount(): void {
    this.props.navigation.followers.delete(this);
  }

  /** As in Next, a navigation is a transition. */
  show(view: View): void {
    const next = (last: State): State => ({
      view,
      linkRouter:
        view.url === last.view.url
          ? last.linkRouter
          : linkRouterFor(this.props.navigation.router, view.url),
    });
    startTransition(() => this.setState(next));
  }

  refresh(): void {
    this.#refresh?.();
  }

  override render(): ReactNode {
    const { navigation, children } = this.props;
    const { view, linkRouter } = this.state;
    if (!this.#refresh) {
      this.#refresh = serveAsyncComponents(this);
      claimCaughtErrors(this, (error) => navigation.follow(error, 'component'));
    }

    const next = nextInternals();
    const values: [Context<unknown>, unknown][] = [
      [next.AppRouterContext, navigation.router],
      [LinkRouterContext, linkRouter],
      [next.PathnameContext, view.url.pathname],
      [next.SearchParamsContext, view.searchParams],
      [next.PathParamsContext, view.params],
    ];
    return values.reduce<ReactNode>(
      (inner, [{ Provider }, value]) => createElement(Provider, { value }, inner),
      createElement(RedirectBoundary, { navigation, view }, children),
    );
  }
}

/** React unmounts a tree that throws. After a redirect, this mounts it again at the new URL. */
class RedirectBoundary extends Component<Props & { view: View }, { isEmpty: boolean }> {
  override state = { isEmpty: false };

  static getDerivedStateFromError(error: unknown): { isEmpty: boolean } {
    if (!redirectOf(error)) throw error;
    return { isEmpty: true };
  }

  override componentDidCatch(error: unknown): void {
    const { navigation } = this.props;
    navigation.follow(error, 'component');
    // The view of an action's redirect has come with its error, so one more is needed.
    if (navigation.isFromAction(error)) navigation.announce();
  }

  override componentDidUpdate(last: { view: View }, { isEmpty }: { isEmpty: boolean }): void {
    if (isEmpty && last.view !== this.props.view) this.setState({ isEmpty: false });
  }

  override render(): ReactNode {
    return this.state.isEmpty ? null : this.props.children;
  }
}
