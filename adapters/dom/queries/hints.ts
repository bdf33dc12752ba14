import { bullets } from '#core';
import { getDefaultNormalizer } from 'furrow';

/** Lists the texts of one kind that are there. `plural` names them: "placeholders". */
export function listTexts(plural: string, texts: readonly string[]): string {
  const tidy = new Set(texts.map(getDefaultNormalizer()).filter(Boolean));
  if (tidy.size === 0) return `There are no ${plural} here.`;
  return `These ${plural} are there:\n${bullets([...tidy], (text) => JSON.stringify(text))}`;
}
