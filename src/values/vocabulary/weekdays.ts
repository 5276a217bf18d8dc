import { meaningOf } from '../grammar/calendar-text.js';
import { memo } from '../memo.js';
import { fold, foldTerm } from '../normalize.js';

const SUNDAY = Date.UTC(2023, 0, 1);

const longNames = memo((language): string[] => {
  const format = new Intl.DateTimeFormat(language, { weekday: 'long', timeZone: 'UTC' });
  // Portuguese drops the end of "terça-feira".
  return [0, 1, 2, 3, 4, 5, 6].map((day) =>
    foldTerm(format.format(SUNDAY + day * 864e5).split('-')[0]),
  );
});

/** How many letters of a word and a name agree, if the word could be the name with another ending. */
function sharedStem(word: string, name: string): number {
  // Mondays, montags, maandagavond.
  if (word.startsWith(name)) return name.length;
  // Wtorki, средам, domeniche, 月曜.
  let length = 0;
  while (length < word.length && word[length] === name[length]) length++;
  const ending = word.length - length;
  // With no ending of its own, it is another word: Marte beside martedì.
  const isInflected = word.endsWith('曜')
    ? ending === 0
    : length >= Math.max(name.length - 2, 4) && ending > 0 && ending <= 3;
  return isInflected ? length : 0;
}

/** Days that go by their number, with Monday as the second: Thứ 2 · 2ª feira */
const NUMBERED: Record<string, RegExp> = { vi: /^(?:thu|t)([2-7])$/, pt: /^([2-6])a(?:feira)?$/ };

/** The weekday that a word names, from 0 for Sunday. Intl has only the singular, so other forms go by their stem. */
export function weekdayOf(word: string, language: string): number | undefined {
  const exact = meaningOf(word, language).find(({ weekday }) => weekday !== undefined);
  if (exact) return exact.weekday;
  const folded = fold(word).replace(/feiras?$/, '');
  const number = NUMBERED[language.slice(0, 2)]?.exec(folded)?.[1];
  if (number) return +number - 1;
  if (/^week(?:day|end)s?$/.test(folded)) return folded.includes('end') ? 6 : 1;
  const stems = longNames(language).map((name) => sharedStem(folded, name));
  // English changes no letter of the name, so Sundae is no Sunday.
  const english = longNames('en').findIndex((name) => folded === `${name}s`);
  if (english >= 0 || language.startsWith('en')) return english < 0 ? undefined : english;
  const longest = Math.max(...stems);
  return longest ? stems.indexOf(longest) : undefined;
}
