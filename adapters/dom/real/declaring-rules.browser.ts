/** A browser computes a style quickly, and has sheets that no script can read. So it is always asked. */

export function hasSheets(): boolean {
  return true;
}

export function mayBeSetBySheet(): () => boolean {
  return () => true;
}
