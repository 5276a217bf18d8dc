import { fold } from '../../values/normalize.js';

const TOTAL =
  /^(?:(?:grand|sub|zwischen|sous|end|del)?(?:total(?:s|e|es|t|i)?|sum(?:m[ae]|a)?|(?:ins)?gesamt(?:summe|betrag|kosten|preis)?|totaal|soma|razem|ogołem|celkem|spolu|ukupno|osszesen|toplam|yhteensa|kokku|σ|∑|ialt|jumlah|all|overall)|итого|всего|разом|всього|усього|συνολο|[合小総总總][计計]|합계|총계|소계|المجموع|الاجمالي|סהכ|कुल|รวม|tong(?:cong)?)$/;
const AVERAGE = /^(?:average|avg|mean|durchschnitt|mittelwert|moyenne|promedio|gemiddelde?|平均)$/;

const isSummaryWord = (text: string): boolean => TOTAL.test(fold(text)) || AVERAGE.test(fold(text));

export const namesAverage = (label: string): boolean =>
  label.split(/[\s(]/).some((word) => AVERAGE.test(fold(word))) || /^overall/i.test(label);

/** How plainly a label calls its row a total or an average. */
export type Naming = 'whole' | 'start' | 'part' | undefined;

export function namingOf(label: string): Naming {
  if (!label || label.length > 60) return;
  const words = label.split(/[\s(:：/]+/).filter(Boolean);
  if (isSummaryWord(label.replace(/[(（].*|[*：]/g, ''))) return 'whole';
  // "All" begins many a name. Chinese and Japanese leave no space after the word.
  const firsts = [
    words[0] ?? '',
    words.slice(0, 2).join(''),
    /^\P{Script=Latin}{2}/u.exec(label)?.[0] ?? '',
  ];
  if (firsts.some(isSummaryWord) && !/^all\b/i.test(label)) return 'start';
  if (words.some((word) => isSummaryWord(word) && !/^all$/i.test(word)) || /[计計]$/.test(label))
    return 'part';
}
