import { listen } from './unspied';

/** Has `listener` hear each event after the others, also those that are added later. Returns the way to stop. */
export function listenLast<Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
): () => void {
  let stop = listen(target, type, listener, 'bubble');
  const stopMoving = listen(target, type, () => {
    stop();
    stop = listen(target, type, listener, 'bubble');
  });
  return () => {
    stopMoving();
    stop();
  };
}
