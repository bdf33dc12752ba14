export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export const figure = (value: number) =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const verdict = (ratio: number, target: number) =>
  `${figure(target)}×, ${ratio >= target ? 'met' : '**missed**'}`;

export const row = (...cells: string[]) => `| ${cells.join(' | ')} |`;

export const table = (heads: string[], rows: string[]) =>
  rows.length > 0 ? [row(...heads), row(...heads.map(() => '---')), ...rows].join('\n') : '';
