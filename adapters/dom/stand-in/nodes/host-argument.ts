import { describeValue, misuse, type HostChild } from 'furrow';

import { findHost, pageOf } from '../../page';
import { skeleton } from '../model/skeleton';

/** The host node of what a script passed to a stand-in. A node of a real document will not do. */
export function hostArgument(value: unknown, caller: string): HostChild {
  const host = findHost(value);
  if (host && pageOf(host).document === skeleton.document) return host;
  throw misuse(`\`${caller}\` expects one of Furrow's nodes, but got ${describeValue(value)}.`);
}
