// Words that make a value one end of an open span: "under 5", "65 and over". Intl has none. Model-translated.
import { anyOf } from './phrases.js';

export interface Bound {
  /** -1 if the span lies below the value, and 1 if above. */
  side: -1 | 1;
  /** Whether the value itself is outside the span. */
  isStrict: boolean;
  /** Set for "from", which before a price quotes that price. */
  isStart?: boolean;
}

const WORDS: (Bound & { before: string; after: string })[] = [
  {
    side: -1,
    isStrict: false,
    before: `<=, ≤, up to, upto, until, till, max, max., bis, bis zu, bis zum, jusqu'à, jusqu'au, hasta, hasta el, até, fino a,
      fino al, tot, tot en met, t/m, do, до, upp till, t.o.m., hingga, sampai, đến, حتى`,
    after: `and under, & under, or under, and below, or below, or less, or fewer, and younger, or younger, und jünger,
      oder weniger, et moins, ou moins, o menos, ou menos, o meno, en jonger, of minder, i mniej, и младше, и менее, і менше,
      eller mindre, ve altı, ke bawah, trở xuống, فأقل, तक, 以下, 以内, まで, 이하, 까지`,
  },
  {
    side: -1,
    isStrict: true,
    before: `<, under, below, less than, fewer than, younger than, before, unter, weniger als, vor, moins de, avant, menos de,
      menores de, antes de, abaixo de, meno di, sotto i, onder, onder de, jonger dan, minder dan, poniżej, mindre än, менее,
      меньше, младше, менше, di bawah, kurang dari, dưới, أقل من, 未满, 未滿`,
    after: `altı, से कम, 未満, 미만`,
  },
  {
    side: 1,
    isStrict: false,
    before: `>=, ≥, at least, min., since, mindestens, seit, au moins, depuis, al menos, pelo menos, almeno, minstens, sinds, minst`,
    after: `+, plus, and over, & over, or over, and above, & above, or above, and up, & up, or more, and older, or older, onwards,
      onward, und älter, und mehr, oder mehr, et plus, ou plus, y más, o más, en adelante, ou mais, e mais, e oltre, e più, o più,
      in su, en ouder, of ouder, of meer, en meer, i więcej, lub więcej, и старше, и более, і старше, і більше, och uppåt,
      och äldre, eller mer, ve üzeri, ve üstü, ke atas, trở lên, فأكثر, فما فوق, 以上, 以降, 이상`,
  },
  {
    side: 1,
    isStrict: false,
    isStart: true,
    before: `from, ab, dès, à partir de, à partir du, desde, a partir de, a partir del, da, dai, dal, dalle, a partire da, vanaf,
      od, от, с, від, з, från, fr.o.m., mulai, từ, من`,
    after: `から, 부터, 起`,
  },
  {
    side: 1,
    isStrict: true,
    before: `>, over, above, more than, older than, after, über, mehr als, nach, plus de, après, más de, mayores de, mais de,
      acima de, oltre, oltre i, più di, boven, boven de, meer dan, ouder dan, powyżej, ponad, över, mer än, более, больше, старше,
      свыше, понад, di atas, lebih dari, trên, أكثر من, 超过, 超過`,
    after: `üzeri, üstü, से अधिक, 超, 초과`,
  },
];

/** "Under 5s" and "over-60s" are people. */
const PLURAL = /(?<=^\d\d?)'?s$/;

// A word stands apart from the figure, unless it is a sign or its script has no spaces.
const PATTERNS = WORDS.map(({ before, after, ...bound }) => ({
  bound,
  before: new RegExp(
    `^${anyOf(before)}(?: |(?<=over|under)-|(?<=[<>=≤≥.\\u3000-\\ud7ff]))(?=.*\\d)`,
    'iu',
  ),
  after: new RegExp(`(?: |(?<=\\S)(?=[+\\u3000-\\ud7ff]))${anyOf(after)}$`, 'iu'),
}));

/** 8+ years. Not "£20 + VAT", "£20+VAT" or "2+1", in which something is added. */
const INNER_PLUS = /(?<=\d[kKM%]?)\+(?= ?(?!\p{Lu}{2}|tax|MwSt|moms|btw)[\p{L}(/])/u;

/** Takes the words for an open end off a text, if it has any. */
export function splitBound(text: string): [bound: Bound, rest: string] | undefined {
  if (!/[\p{L}<>≤≥+]/u.test(text) || !/\d/.test(text)) return;
  for (const place of ['before', 'after'] as const) {
    if (!PATTERNS.some((each) => each[place].test(text))) continue;
    // "Bis zu" is one phrase, as is "ve altı", so the longest match counts.
    const [best] = PATTERNS.map((each) => [each.bound, text.replace(each[place], '')] as const)
      .filter(([, rest]) => rest !== text)
      .sort(([, a], [, b]) => a.length - b.length);
    return [best[0], best[1].replace(PLURAL, '')];
  }
  if (INNER_PLUS.test(text)) return [{ side: 1, isStrict: false }, text.replace(INNER_PLUS, '')];
}

/** Whether a text ends in a plus sign that means "or more", or has one before its unit. */
export const hasOpenPlus = (text: string): boolean => text.endsWith('+') || INNER_PLUS.test(text);
