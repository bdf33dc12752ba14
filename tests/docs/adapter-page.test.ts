import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (path: string) => readFileSync(join(__dirname, path), 'utf8');

it('shows, on the adapters page, the very adapter that passes the conformance suite', () => {
  expect(read('../../docs/adapters.md')).toContain(read('../conformance/adapter/terminal.ts'));
});
