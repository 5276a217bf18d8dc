// The words by which an author calls a row a total or an average. Model-translated.
import { memo } from '../../values/memo.js';
import { fold } from '../../values/normalize.js';

const WORDS = {
  total: `total totals totale totales totalt totali totaal totais totaux gesamt insgesamt summe summa
    gesamtbetrag gesamtkosten gesamtpreis gesamtzahl gesamtergebnis sammanlagt razem ogółem łącznie celkem spolu ukupno
    összesen toplam toplamı yhteensä kokku ialt jumlah итого итог всего разом всього усього загалом підсумок σύνολο
    合计 合計 小计 小計 总计 総計 總計 累计 累計 합계 총계 소계 المجموع الإجمالي الاجمالي סהכ कुल รวม tổngcộng tổngsố ∑`,
  average: `average averages avg durchschnitt mittelwert moyenne promedio gemiddeld gemiddelde średnia średnio
    среднее всреднем середнє всередньому genomsnitt medelvärde průměr ortalama ortalaması ratarata trungbình औसत
    المتوسط المعدل 平均 平均值 平均値 평균`,
  // These are everyday words or names too, so they need the figures' support.
  weakTotal: 'all overall sum suma soma somma somme σ tổng cộng योग 計 计 계',
  weakAverage: 'mean media medel snitt schnitt ø',
};

const wordsFor = /* @__PURE__ */ memo((name) =>
  WORDS[name as keyof typeof WORDS].split(/\s+/).map(fold),
);

const PREFIX = /^(?:grand|sub|zwischen|sous|end|del|genel|ara|под)/;
/** Languages that write "class average" as one word. */
const COMPOUND_END =
  /(?:summe|summa|totaal|durchschnitt|genomsnitt|gemiddelde|[合小総总總累][计計]|平均|합계|총계|소계|평균)$/;
/** "Below average" is a grade. */
const COMPARISON = /^(?:above|below|than|über|unter|boven|onder|över|under)$/i;

const isIn = (word: string, ...lists: (keyof typeof WORDS)[]): boolean =>
  lists.some((list) =>
    [fold(word), fold(word).replace(PREFIX, '')].some((form) => wordsFor(list).includes(form)),
  );
const isStrong = (word: string): boolean => isIn(word, 'total', 'average');
const isWeak = (word: string): boolean => isIn(word, 'weakTotal', 'weakAverage');

const wordsOf = (label: string): string[] => label.split(/[\s(（:：/]+/).filter(Boolean);

/** Each word, and each pair of neighbours, since some languages take two. */
const phrasesOf = (words: string[]): string[] =>
  words.flatMap((word, i) => [word, word + (words[i + 1] ?? '')]);

export const namesAverage = (label: string): boolean =>
  phrasesOf(wordsOf(label)).some((word) => isIn(word, 'average', 'weakAverage')) ||
  /^overall|durchschnitt|genomsnitt|gemiddeld|平均|평균/i.test(label);

/**
 * How plainly a label calls its row a total or an average. It is the `whole` word; it has that as its
 * `end`, as in "Annual total"; it goes on as a `phrase`, as in "Total cost"; it may only `start` like
 * one, as in "Total Recall"; or the word is some other `part` of it.
 */
export type Naming = 'whole' | 'end' | 'phrase' | 'start' | 'part' | undefined;

export function namingOf(label: string): Naming {
  if (!label || label.length > 60) return;
  const bare = label.replace(/[(（].*|[*：]/g, '');
  if (isStrong(bare)) return 'whole';
  if (isWeak(bare)) return 'start';

  const [last = '', before = ''] = wordsOf(bare).reverse();
  const endsSo = isStrong(last) || isStrong(before + last) || COMPOUND_END.test(fold(last));
  if (endsSo && !COMPARISON.test(before)) return 'end';

  // "All" begins many a name. Chinese and Japanese leave no space after the word.
  const words = wordsOf(label);
  const [first = '', second = ''] = words;
  if (isStrong(first) && /^[\p{Ll}\d]/u.test(second)) return 'phrase';
  const firsts = [first, first + second, /^\P{Script=Latin}{2}/u.exec(label)?.[0] ?? ''];
  const isSummaryWord = (word: string): boolean =>
    isStrong(word) || (isWeak(word) && !/^all$/i.test(word));
  if (firsts.some(isSummaryWord)) return 'start';
  if (words.some(isSummaryWord) || /[计計]$/.test(label)) return 'part';
}
