// Evens out case, accents and width, so that a query finds what a reader would call the same word.
import { asciiDigits } from '../../../../values/digits.js';
import { memo } from '../../../../values/memo.js';

/** A character that is not plain ASCII, with its combining marks. */
const SPECIAL = /\P{M}?[\p{M}\uff9e\uff9f]+|[^\t-~]/gu;
/** Latin, Greek and Cyrillic accents, Hebrew points, Arabic vowels and the Indic nukta. An Indic vowel sign is a letter. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u093c\u09bc\u0a3c]|\u0640|\p{Cf}/gu;

/** What Unicode does not take apart. */
const SPELLINGS = new Map(
  Object.entries({
    ß: 'ss',
    æ: 'ae',
    œ: 'oe',
    ø: 'o',
    ł: 'l',
    đ: 'd',
    ð: 'd',
    þ: 'th',
    ı: 'i',
    ħ: 'h',
    ς: 'σ',
    ي: 'ی',
    ك: 'ک',
    ى: 'ی',
    ٱ: 'ا',
    ة: 'ه',
    ۃ: 'ه',
    ہ: 'ه',
    ھ: 'ه',
    ە: 'ه',
    ך: 'כ',
    ם: 'מ',
    ן: 'נ',
    ף: 'פ',
    ץ: 'צ',
    '\u0901': '\u0902',
  }),
);

/** Letters that some alphabet counts as its own. */
const CANDIDATES = 'åäöüõøñçğışčćšžřďťňľĺłńśźżąęėįųūāēīģķļņăâîșțőűđêôơưáéíóúýðйёїґў';

/** How a letter is spelled on a keyboard that lacks it. */
const DIGRAPHS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
const TOKEN = /ae|oe|ue|aa|./gsu;

function plainLetter(lower: string): string {
  const bare = lower.normalize('NFD').replace(ACCENTS, '').normalize();
  return (SPELLINGS.get(bare) ?? asciiDigits(bare))
    .replace(/[\u30a1-\u30f6]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(/[‘’‚‛ʼʻ′׳]/g, "'")
    .replace(/[“”„‟«»″״]/g, '"')
    .replace(/[\p{Pd}−]/gu, '-');
}

export interface Folding {
  /** A cell's text. Letters that the language counts as its own, such as the Swedish ä, are kept. */
  text(text: string): string;
  query(text: string): string;
  /** The source of a pattern that finds folded words in folded text. A plain letter also finds those made from it, but an own letter not the plain one. */
  source(words: string): string;
}

const escaped = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');

export const foldingFor = memo((language): Folding => {
  const { compare } = new Intl.Collator(language, { sensitivity: 'base' });
  const hasDotlessI = /^(?:tr|az)\b/.test(language);
  const ownLetters = [...CANDIDATES].filter((letter) =>
    letter === 'ı' ? hasDotlessI : compare(letter, plainLetter(letter)) !== 0,
  );
  const kept = [...new Set([...ownLetters, ...Object.keys(DIGRAPHS)])];

  const foldSpecial = memo((character) => {
    // An accent key on its own is taken for an apostrophe, before it is taken apart.
    const lower = character.replace('´', "'").normalize('NFKC').toLocaleLowerCase(language);
    // Under a Vietnamese tone mark there may be a letter of the alphabet: ễ is ê.
    const [base, ...marks] = lower.normalize('NFD');
    const forms = [lower, ...marks.map((mark) => (base + mark).normalize())];
    return forms.find((form) => kept.includes(form)) ?? plainLetter(lower);
  });
  const query = (written: string): string => written.replace(SPECIAL, foldSpecial).toLowerCase();

  const letterSource = memo((letter) => {
    const plain = ownLetters.includes(letter) ? letter : plainLetter(letter) || letter;
    const variants = kept
      .filter((other) => other !== plain && plainLetter(other) === plain)
      .join('');
    const own = variants ? `[${plain}${variants}]` : escaped(letter);
    return DIGRAPHS[letter] ? `(?:${DIGRAPHS[letter]}|${own})` : own;
  });
  const tokenSource = (token: string): string => {
    const spelled = [...token].map(letterSource).join('');
    const letters = Object.keys(DIGRAPHS).filter((letter) => DIGRAPHS[letter] === token);
    return letters[0] ? `(?:${spelled}|[${letters.join('')}])` : spelled;
  };

  return {
    text: hasDotlessI ? (written) => query(written.replace(/I(?!\u0307)/g, 'ı')) : query,
    query,
    source: (words) => words.replace(TOKEN, tokenSource),
  };
});
