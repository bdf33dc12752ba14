/** @jest-environment jsdom */
import { sleep } from './real-time';
import './suite';

it('runs animation frames at their own pace, with the time on the clock', async () => {
  const times: number[] = [];
  const frame = (time: number) => {
    times.push(time);
    id = requestAnimationFrame(frame);
  };
  let id = requestAnimationFrame(frame);
  await sleep(30_000);
  cancelAnimationFrame(id);

  // A busy machine drops frames, as it does in real time.
  expect(times.length).toBeGreaterThan(1000);
  expect(times.length).toBeLessThan(2000);
  expect(performance.now() - times.at(-1)!).toBeLessThan(5000);
}, 25_000);
