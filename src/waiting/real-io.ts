/** Work that takes real time, whatever a fake clock says. A clock that ran ahead would time it out. */
import { sharedState } from '../environment/shared-state';
import { isWaitingForIo } from '../hosts/node';

const importDetectors = sharedState('imports', () => new Set<() => boolean>());

/** Lets a runner's set-up report an `import()` that it has yet to finish. */
export function addImportDetector(detect: () => boolean): void {
  importDetectors.add(detect);
}

export function isImporting(): boolean {
  return [...importDetectors].some((detect) => detect());
}

/** Whether an import, a request to the file system or an exchange on a socket is under way. */
export function isDoingIo(): boolean {
  return isWaitingForIo() || isImporting();
}
