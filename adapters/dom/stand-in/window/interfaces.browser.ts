/** In a browser, the only nodes are its own. */
export function nodeInterfaces(): object {
  return globalThis;
}
