/**
 * Where a set-up differs from the oracle, by kind and case: the fields that it gives instead.
 * The suite asserts each row, so a fix must remove it.
 */
import type { Outcome } from './outcome';

export type SetUp = 'oracle' | 'jsdom' | 'stand-in' | 'own';

type Differences = Record<string, Record<string, Outcome>>;

export const KNOWN_DIFFERENCES: Partial<Record<SetUp, Differences>> = {};
