/** A list of phrases, parted by commas, as a pattern's alternatives. The longest come first, so that "tot en met" beats "tot". */
export const anyOf = (list: string): string =>
  `(?:${list
    .split(/,\s+/)
    .sort((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[.+*?]/g, '\\$&'))
    .join('|')})`;
