/** `configure` refuses `network: false` in a browser, so there is never anything to guard. */
export function setNetwork(): void {}

export function guardGlobals(): void {}

export function guardWithinFile(): void {}
