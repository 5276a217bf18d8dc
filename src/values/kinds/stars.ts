import type { Kind } from '../kind.js';

const FULL = /[★⭐🌟✭✮✪*●⬤]/gu;
const RATING = /^((?:[★⭐🌟✭✮✪*●⬤]\ufe0f? ?)*)(½|1\/2|[.,]5|[⯨⯪✬◐])? ?((?:[☆✩○◯] ?)*)(.*)$/u;
/** A figure beside the stars is more exact than they are, and a name beside them is no rating. */
const REMARK = /^(?:$|\+$|\(|S$|superior$|plus$)/i;

function countStars(text: string, countsHollow: boolean): number | undefined {
  const [, full, half, hollow, rest] = RATING.exec(text) ?? [];
  if (!(full || hollow) || !REMARK.test(rest)) return;
  const count = countsHollow ? hollow.replaceAll(' ', '').length : (full.match(FULL)?.length ?? 0);
  return count + (half ? 0.5 : 0);
}

/** Whether a text is a row of asterisks, which alone would be a note's mark. */
export const isAsterisks = (text: string): boolean => /^\*[* ]*$/.test(text);

/** Rows of stars, by their count: ★★★☆☆ · ⭐⭐½ · *** */
export const stars: Kind = {
  name: 'number',
  isWords: true,
  readers({ texts }) {
    const few = texts.slice(0, 24);
    // Single marks, such as ● and ○, say yes and no.
    if (!few.some((text) => /^(?:[★⭐🌟✭✮✪*●⬤☆✩○◯]\ufe0f? ?){2}|^$/u.test(text))) return [];
    const areAllHollow =
      few.every((text) => text.search(FULL) < 0) && few.some((text) => text.includes('☆'));
    return [
      (text, original) =>
        /^[1-9](?:[.,]\d)?$/.test(text)
          ? +text.replace(',', '.')
          : countStars(original, areAllHollow),
    ];
  },
};
