// Words that the browser knows in every language, and that tell a row of labels from a record.
import { memo } from '../../values/memo.js';

const DAY = 864e5;
/** The languages that glossaries are most often between, besides the page's own. */
const LANGUAGES = 'en es fr de it pt nl pl ru tr ar hi zh ja ko la'.split(' ');

const inSmallLetters = (words: (string | undefined)[]): Set<string | undefined> =>
  new Set(words.map((word) => word?.toLowerCase()));

export const weekdayNames = /* @__PURE__ */ memo((language) => {
  const { format } = new Intl.DateTimeFormat(language, { weekday: 'long', timeZone: 'UTC' });
  return inSmallLetters(Array.from({ length: 7 }, (_, day) => format(day * DAY)));
});

/** What languages are called in the page's language, and in their own. */
export const languageNames = /* @__PURE__ */ memo((language) => {
  const nameOf = (named: string, naming: string): string | undefined =>
    new Intl.DisplayNames(naming, { type: 'language' }).of(named);
  const tags = [language.split('-')[0], ...LANGUAGES];
  return inSmallLetters(tags.flatMap((tag) => [nameOf(tag, language), nameOf(tag, tag)]));
});
