import { describeAdapter } from './suite';
import { platform } from './terminal-platform';

describeAdapter(platform);
