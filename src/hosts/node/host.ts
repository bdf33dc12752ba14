import { nodeGlobal } from '../../environment/real-globals';
import type { Host } from '../private-part';

export const NODE: Host = {
  name: 'Node',
  tested: '20.19 to 24',
  version: () => nodeGlobal.process.versions.node,
};
