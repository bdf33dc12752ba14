import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (path: string) => readFileSync(join(__dirname, path), 'utf8');

it('shows, on the adapters page, the very adapter that passes the conformance suite', () => {
  expect(read('../../docs/adapters.md')).toContain(read('../conformance/adapter/terminal.ts'));
});

it.each([
  ['Adapter', '../../src/adapter.ts'],
  ['Platform', '../../src/renderer/host-node.ts'],
])('lists each member of %s in the contract', (name, path) => {
  const [source = ''] = new RegExp(`^export interface ${name} .*?^}`, 'ms').exec(read(path)) ?? [];
  const members = source.match(/(?<=^ {2}readonly )\w+/gm);
  const listed = read('../../docs/adapters.md')
    .match(/^\| `[^|]+/gm)
    ?.join()
    .match(/(?<=`)\w+/g);
  expect(listed).toEqual(expect.arrayContaining(members!));
});
