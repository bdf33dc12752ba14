import { mkdir, rm } from 'node:fs/promises';

import { buildForBrowsers, writeBrowserRefusals } from './browser';
import { buildBundles, buildLatePackages } from './bundles';
import { buildDeclarations } from './declarations';
import { checkEntryLists } from './entry-lists';
import { writeNotices } from './notices';
import { buildLoader } from './output';
import { buildReconcilers } from './reconcilers';
import { buildBundledCopies } from './testing-library';

async function build(): Promise<void> {
  checkEntryLists();
  await rm('dist', { recursive: true, force: true });
  await mkdir('dist');
  await buildLoader();
  const [bundled, ...others] = await Promise.all([
    buildBundles(),
    buildLatePackages(),
    buildReconcilers(),
    buildBundledCopies(),
  ]);
  await Promise.all([buildDeclarations(bundled.exportsByEntry), buildForBrowsers()]);
  await writeBrowserRefusals(bundled.exportsByEntry);
  await writeNotices([...bundled.inputs, ...others.flat()]);
}

void build();
