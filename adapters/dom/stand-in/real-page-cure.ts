export const CURE = 'To run this file on the real page, start it with this line:\n\n';

/** The end of a message about what the stand-in page cannot do. */
export function realPageCure(): string {
  return `${CURE}/** @${process.env['VITEST'] ? 'vitest' : 'jest'}-environment jsdom */`;
}
