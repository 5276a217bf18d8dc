import { memo } from '../memo.js';
import { fold, foldTerm } from '../normalize.js';

/**
 * The units of one dimension. Each key lists a unit's names, and its value is the unit's size.
 * The first name is the one that `Intl` knows it by, if it does.
 */
export type Units = Record<string, number>;

/** The size of the unit that a word names. */
export type UnitFinder = (word: string) => number | undefined;

// Feet and inches are written as punctuation, which folding would drop.
const unitKey = (word: string): string =>
  /^ ?['"][ -]*$/.test(word) ? word.trim()[0] : fold(word);

function localNames(unit: string, language: string): string[] {
  if (!Intl.supportedValuesOf('unit').includes(unit.split('-per-')[0])) return [];
  return (['long', 'short', 'narrow'] as const).flatMap((unitDisplay) => {
    const format = new Intl.NumberFormat(language, { style: 'unit', unit, unitDisplay });
    // Between them, these amounts bring out every plural form.
    return [1, 2, 3, 5, 11, 1.5].map((amount) => {
      const parts = format.formatToParts(amount).filter(({ type }) => type === 'unit');
      return foldTerm(parts.map(({ value }) => value).join(''));
    });
  });
}

/** Gives, for each language, a look-up of the units by their listed or local names. */
export function unitFinders(units: Units): (language: string) => UnitFinder {
  const index = (namesOf: (names: string[]) => string[]): Map<string, number> =>
    new Map(
      Object.entries(units).flatMap(([names, size]) =>
        namesOf(names.split(' ')).map((name) => [name, size] as const),
      ),
    );
  const listed = memo(() => index((names) => names));
  const local = memo((language) => index(([unit]) => localNames(unit, language)));

  return memo((language) =>
    memo((word) => {
      const key = unitKey(word).replace(/(?<=..)and$/, '');
      if (!key) return;
      const size = listed('').get(key) ?? listed('').get(key.replace(/(?<=..)s$/, ''));
      if (size || /^en\b/.test(language)) return size;
      const names = local(language);
      // Endings that Intl does not give: "Tagen", "минуту", "時間と".
      const stems = [key, key.slice(0, -1), key.slice(0, -2)].filter(
        (stem, cut) => !cut || stem[2],
      );
      return stems.map((stem) => names.get(stem)).find(Boolean);
    }),
  );
}
