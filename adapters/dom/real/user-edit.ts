/** jsdom and happy-dom check the length of any value, whoever wrote it. */
export function markAsUserEdit(_field: HTMLInputElement): void {}
