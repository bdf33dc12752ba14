import { version as reactVersion } from 'react';

/** React 19 insists on the very same version. React 18 is content with the same minor. */
export function fitsReact(version: string): boolean {
  return (
    version === reactVersion || [version, reactVersion].every((each) => each.startsWith('18.3.'))
  );
}

export function mismatch(version: string, cause?: unknown): Error {
  return new Error(
    `react-dom ${version} does not match react ${reactVersion}, so Furrow cannot render into ` +
      `this document. Install the same version of both: \`npm install react-dom@${reactVersion}\`.`,
    { cause },
  );
}
