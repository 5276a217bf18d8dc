// What the cells of a column have in common, and so can't be their values.

function commonStart(texts: readonly string[]): string {
  // A label alone is a blank cell, so each text counts as ending in a space.
  let start = `${texts[0]} `;
  for (const text of texts) {
    while (!`${text} `.startsWith(start)) start = start.slice(0, -1);
    if (!start) break;
  }
  return start;
}

/** After a word and its space or colon, or after a long word that runs into a number, or before the version in acme-1.2.0. */
const LABEL_END =
  /(?<=[^ -] |- |\p{L}:)(?![-|] )|(?<=\p{L}{4}|[\u3040-\ud7ff])(?=[\d\p{Sc}])|(?<=\p{L}[-_@])(?=v?\d+\.\d+\.)/gu;

/** The labels that every text may start with, shortest first. "Opened 5 May" has one, and "Opened May 5" may have two. */
export function sharedLabels(texts: readonly string[]): string[] {
  if (texts.length < 2) return [];
  const start = commonStart(texts);
  if (!/\p{L}/u.test(start)) return [];
  return [...texts[0].concat(' ').matchAll(LABEL_END)]
    .filter(({ index }) => index <= start.length)
    .map(({ index }) => start.slice(0, index))
    .filter((label) => /^\P{N}*\p{L}|\p{L}.*: ?$/u.test(label))
    .slice(0, 6);
}

const hasBar = (text: string): boolean => /^--+ ?[-+]?\d|\d%? --+$/.test(text);

/** A bar chart drawn in dashes is no minus sign. Where one cell has a long bar, a single dash is a short one. */
export const barRemover = (texts: readonly string[]): ((text: string) => string) | undefined =>
  texts.some((text) => text.includes('--') && hasBar(text))
    ? (text) => text.replace(/^(?:-+ |--+)(?=[-+]?\d)| -+$/g, '')
    : undefined;

/** Where all texts start with one word, in either case or number, this spells it alike: "Year 1" and "Years 3-4". */
export function withOneFirstWord(texts: string[]): string[] {
  const stemOf = (text: string): string | undefined =>
    /^(\P{N}+?)s? (?=\d)/iu.exec(text)?.[1].toLowerCase();
  const stem = texts[0] && stemOf(texts[0]);
  if (!stem || !texts.every((text) => stemOf(text) === stem)) return texts;
  const word = /^\P{N}+/u.exec(texts[0])![0];
  return texts.map((text) => text.replace(/^\P{N}+/u, word));
}
