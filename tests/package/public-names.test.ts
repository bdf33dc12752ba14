/** The snapshot is the list of public names. `npm run public-names` rewrites it. */
import { ENTRIES, needsReactNative, needsRunner } from './scratch/entries';
import { REACT, TYPESCRIPT } from './scratch/packages';
import { tarball } from './scratch/places';
import { Project } from './scratch/project';

const entries = ENTRIES.filter((entry) => entry !== 'furrow/jest-preset');
const project = new Project('names');
let declared: string[][];

beforeAll(async () => {
  await project.npmInstall(tarball(), TYPESCRIPT, ...REACT);
  project.copy('tests/package/fixtures/scripts', '.');
  declared = JSON.parse((await project.run('node', 'public-names.cjs', ...entries)).stdout);
});

const isType = (name: string) => name.startsWith('type ');

function valuesThenTypes(names: string[] = []) {
  return [...names.filter((name) => !isType(name)).toSorted(), ...names.filter(isType).toSorted()];
}

test('the public names of each entry point', () => {
  const lists = entries.map((entry, index) => [entry, valuesThenTypes(declared[index])]);
  expect(Object.fromEntries(lists)).toMatchSnapshot();
});

test.each(entries.filter((entry) => !needsReactNative(entry) && !needsRunner(entry)))(
  '%s has the values that it declares, and no others',
  async (entry) => {
    const script = `JSON.stringify(Object.keys(require('${entry}')).sort())`;
    const values = declared[entries.indexOf(entry)]?.filter((name) => !isType(name));
    expect(JSON.parse((await project.run('node', '--print', script)).stdout)).toEqual(
      values?.toSorted(),
    );
  },
);
