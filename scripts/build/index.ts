import { mkdir, rm } from 'node:fs/promises';

import { buildBundles } from './bundles';
import { buildDeclarations } from './declarations';
import { writeNotices } from './notices';
import { buildReconcilers } from './reconcilers';

async function build(): Promise<void> {
  await rm('dist', { recursive: true, force: true });
  await mkdir('dist');
  const [bundled, reconcilers] = await Promise.all([buildBundles(), buildReconcilers()]);
  await buildDeclarations(bundled.exportsByEntry);
  await writeNotices([...bundled.inputs, ...reconcilers]);
}

void build();
