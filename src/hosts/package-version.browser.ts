/** A browser cannot read a package's manifest. */
export function versionOf(): undefined {
  return undefined;
}
