import { describeAsyncComponents } from './async-components';
import { describeInvoke } from './invoke';
import { forbidWarnings, type Platform } from './platform';
import { describeShallow } from './shallow';
import { describeStubs } from './stubs';

export function describeComponents(platform: Platform): void {
  forbidWarnings();
  afterEach(platform.harness.resetToDefaults);

  describe('invoke and instance', () => describeInvoke(platform));
  describe('stub', () => describeStubs(platform));
  describe('shallow', () => describeShallow(platform));
  describe('async components', () => describeAsyncComponents(platform));
}
