/** `location` and `history`, as far as a router needs them. No page ever loads. */
import { emit } from '../../events/emit';
import { FIRST_URL, skeleton } from '../model/skeleton';

export function createNavigation(): { location: URL; history: object } {
  const location = new URL(FIRST_URL);
  const entries: { url: string; state: unknown }[] = [{ url: location.href, state: null }];
  let index = 0;

  const write = (at: number, state: unknown, url?: string | URL | null): void => {
    location.href = new URL(url ?? location.href, location.href).href;
    entries[(index = at)] = { url: location.href, state: state ?? null };
  };
  const history = {
    scrollRestoration: 'auto',
    get length() {
      return entries.length;
    },
    get state() {
      return entries[index]?.state;
    },
    pushState(state: unknown, _title: string, url?: string | URL | null): void {
      write(index + 1, state, url);
      entries.length = index + 1;
    },
    replaceState: (state: unknown, _title: string, url?: string | URL | null) =>
      write(index, state, url),
    go(steps = 0): void {
      const entry = steps === 0 ? undefined : entries[index + steps];
      if (!entry) return;
      write(index + steps, entry.state, entry.url);
      emit(skeleton.window, 'popstate', { state: entry.state });
    },
    back: (): void => history.go(-1),
    forward: (): void => history.go(1),
  };

  Object.assign(location, {
    assign: (url: string) => history.pushState(null, '', url),
    replace: (url: string) => history.replaceState(null, '', url),
    reload(): void {},
  });
  return { location, history };
}
