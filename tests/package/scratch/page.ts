import type { Report } from './runners';

/** Checks the report of `fixtures/page-choice/broken.test.ts`. */
export function expectMissingMembersNamed({ failed }: Report, runner: 'jest' | 'vitest'): void {
  const naming = (member: string) =>
    expect.stringMatching(
      new RegExp(`\`${member}\`.*\\n\\n/\\*\\* @${runner}-environment jsdom \\*/`),
    );
  expect(failed).toEqual({
    'calls a missing method': naming('document.evaluate'),
    'uses a missing class': naming('window.XPathEvaluator'),
    'is simply wrong': expect.not.stringContaining('stand-in'),
  });
}
