let segmenter: Intl.Segmenter | undefined;

/** A text's characters as a person counts them: a flag or an accented letter is one. */
export function graphemes(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
