import { version } from 'react';

/** The React minors that have a reconciler in `dist/`, oldest first. */
export const REACT_LINES = ['18.3', '19.0', '19.1', '19.2', '19.3'] as const;

export type ReactLine = (typeof REACT_LINES)[number];

/** The line whose reconciler serves the installed React. A newer 19.x gets the newest. */
export function installedLine(): ReactLine {
  const [major, minor = 0] = version.split('.').map(Number);
  const line = REACT_LINES.findLast((candidate) => {
    const [lineMajor, lineMinor = 0] = candidate.split('.').map(Number);
    return lineMajor === major && lineMinor <= minor;
  });
  if (line) return line;

  throw new Error(
    `Furrow supports React 18.3 to 19.x, but React ${version} is installed. ` +
      'Install a supported one, for example with `npm install react@19`.',
  );
}

/** Whether the installed React is newer than any that Furrow knows. */
export function isUntested(): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const [lastMajor = 0, lastMinor = 0] = String(REACT_LINES.at(-1)).split('.').map(Number);
  return (major - lastMajor || minor - lastMinor) > 0;
}
