/** What `expect` was given, read off one member of its result. The build's declarations use this. */
// oxlint-disable typescript/no-explicit-any -- It stands for whatever the matchers return.
import type { Assertion } from 'vitest';

type Key = 'toMatchSnapshot';
type In4<Member> = Member extends Assertion<infer Subject>[Key] ? Subject : unknown;
/** @ts-ignore In Vitest 4 this is an error, and comes to `any`. */
type In5<Member> = Member extends Assertion<any, infer Subject>[Key] ? Subject : unknown;

export type SubjectOf<Self> = Self extends { toMatchSnapshot: infer Member }
  ? [unknown] extends [In5<Member>]
    ? In4<Member>
    : In5<Member>
  : unknown;
