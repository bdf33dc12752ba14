/** `configure` refuses `skipIdleTime` in a browser, so there is never anything to begin or to end. */
export function setSkipping(): void {}

export function skipWithinFile(): void {}
