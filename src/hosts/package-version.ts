import { nodeGlobal } from '../environment/real-globals';

/** The version of a package, as the runner would find it, or else the project. */
export function versionOf(name: string): string | undefined {
  const { process } = nodeGlobal;
  const { createRequire } = process.getBuiltinModule('module');
  for (const importer of [process.argv[1], `${process.cwd()}/package.json`]) {
    try {
      return (createRequire(importer ?? '')(`${name}/package.json`) as { version: string }).version;
    } catch {
      // It is not there.
    }
  }
  return undefined;
}
