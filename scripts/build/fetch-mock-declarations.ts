/**
 * fetch-mock's declarations use two global types that only the DOM library has, and a React Native
 * or Node project lacks. A global of Furrow's would clash with that library, so each type is added
 * to the module that uses it. Only a relative path reaches past fetch-mock's `exports`, and
 * TypeScript ignores the ones that lead nowhere.
 */
import { appendFile } from 'node:fs/promises';

const TARGET = 'dist/types/src/mocks/fetch-instance.d.ts';

/** From the target: fetch-mock is installed beside Furrow, or inside it. */
const FOLDERS = ['../../../../../fetch-mock', '../../../../node_modules/fetch-mock'];

const MISSING = {
  RequestUtils: "type HeadersInit = NonNullable<RequestInit['headers']>;",
  Route: "type BodyInit = NonNullable<RequestInit['body']>;",
};

export async function completeFetchMock(): Promise<void> {
  const builds = FOLDERS.flatMap((folder) => [`${folder}/dist/cjs`, `${folder}/dist/esm`]);
  const additions = builds.flatMap((build) =>
    Object.entries(MISSING).map(
      ([file, type]) => `declare module '${build}/${file}.js' { ${type} }\n`,
    ),
  );
  await appendFile(TARGET, additions.join(''));
}
