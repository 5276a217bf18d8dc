// Evens out case, accents and width, so that a query finds what a reader would call the same word.
import { asciiDigits } from '../../../../values/digits.js';
import { memo } from '../../../../values/memo.js';

/** A character that is not plain ASCII, with its combining marks. */
const SPECIAL = /\P{M}?[\p{M}\uff9e\uff9f]+|[^\t-~]/gu;
/** Latin, Greek and Cyrillic accents, Hebrew points and Arabic vowels. An Indic vowel sign is a letter. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670]|\u0640|\p{Cf}/gu;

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
  }),
);

/** Letters that some alphabet counts as its own. */
const CANDIDATES = 'åäöüõøñçğışčćšžřďťňľĺłńśźżąęėįųūāēīģķļņăâîșțőűđêôơưáéíóúýðйёїґў';

function plainLetter(lower: string): string {
  const bare = lower.normalize('NFD').replace(ACCENTS, '').normalize();
  return (SPELLINGS.get(bare) ?? asciiDigits(bare))
    .replace(/[\u30a1-\u30f6]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(/[‘’ʼ′]/g, "'")
    .replace(/[“”„«»″]/g, '"')
    .replace(/[\p{Pd}−]/gu, '-');
}

export interface Folding {
  /** A cell's text. Letters that the language counts as its own, such as the Swedish ä, are kept. */
  text(text: string): string;
  query(text: string): string;
  /** Finds folded words in folded text. A plain letter also finds those made from it, but not the other way round. */
  pattern(words: string): RegExp;
}

export const foldingFor = memo((language): Folding => {
  const { compare } = new Intl.Collator(language, { sensitivity: 'base' });
  const hasDotlessI = /^(?:tr|az)\b/.test(language);
  const ownLetters = [...CANDIDATES].filter((letter) =>
    letter === 'ı' ? hasDotlessI : compare(letter, plainLetter(letter)) !== 0,
  );
  const foldSpecial = memo((character) => {
    const lower = character.normalize('NFKC').toLocaleLowerCase(language);
    return ownLetters.includes(lower) ? lower : plainLetter(lower);
  });
  const query = (written: string): string => written.replace(SPECIAL, foldSpecial).toLowerCase();
  const source = (character: string): string => {
    const variants = ownLetters.filter((letter) => plainLetter(letter) === character).join('');
    return variants ? `[${character}${variants}]` : character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  };
  return {
    text: hasDotlessI ? (written) => query(written.replace(/I(?!\u0307)/g, 'ı')) : query,
    query,
    pattern: (words) => new RegExp([...words].map(source).join('')),
  };
});
