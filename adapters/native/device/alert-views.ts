import { type HostNode, perTest } from 'furrow';

export interface OpenAlert {
  /** The container of the root that shows it. */
  readonly container: HostNode;
  /** What the back button does to it. */
  readonly cancel: () => void;
}

/** The latest is last. */
export const openAlerts = perTest('native-alerts', (): OpenAlert[] => []);

/** Only the latest alert can be reached. It covers the others until it is answered. */
export function alertViews(): HostNode[] {
  const views = openAlerts().at(-1)?.container.children ?? [];
  return views.filter((view) => !view.isText);
}
