export const sleep = (duration: number) =>
  new Promise<void>((resolve) => setTimeout(resolve, duration));

/** Longer than any test may take, so a test that waits for it passes only if the clock jumps. */
export const HOUR = 3_600_000;

/** Milliseconds on a clock that nothing shifts. */
export const realTime = () => process.uptime() * 1000;

/** Keeps the event loop from turning. */
export function work(duration: number) {
  const end = realTime() + duration;
  while (realTime() < end);
}
