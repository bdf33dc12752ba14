import { perTest } from 'furrow';

/** The face's latest render result, until another render or a clean-up takes its place. */
export const latest = perTest('rntl-latest', (): { result?: { toJSON(): unknown } } => ({}));
