/** Outside a browser, the window's size is only its numbers. */
export function lendFrameSize(_width: number, _height: number): void {}
