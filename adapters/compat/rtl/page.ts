/** A file in the node environment has no page until it renders or acts. Then it gets the stand-in. */
import { mockDocument } from '../../dom/internal';

const hasPage = (): boolean => typeof document !== 'undefined';

export function ensurePage(): void {
  if (!hasPage()) mockDocument();
}

/** Runs `load` with a page in sight: React DOM and `screen` look for one only as they are loaded. */
export function duringPage<Loaded>(load: () => Loaded): Loaded {
  const lent = hasPage() ? undefined : mockDocument();
  try {
    return load();
  } finally {
    lent?.restore();
  }
}
