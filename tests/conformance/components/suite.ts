import { act } from 'furrow';

import { describeAsyncComponents } from './async-components';
import { describeInvoke } from './invoke';
import { forbidWarnings, type Platform } from './platform';
import { describeRefresh } from './refresh';
import { describeRenders } from './renders';
import { describeShallow } from './shallow';
import { describeStubs } from './stubs';

export function describeComponents(platform: Platform): void {
  forbidWarnings();
  afterEach(platform.harness.resetToDefaults);

  describe('invoke and instance', () => describeInvoke(platform));
  describe('stub', () => describeStubs(platform));
  describe('shallow', () => describeShallow(platform));
  describe('async components', () => describeAsyncComponents(platform));
  describe('refreshAndWait', () => describeRefresh(platform));
  describe('recordRenders', () => describeRenders({ ...platform, ...platform.harness, act }));
}
