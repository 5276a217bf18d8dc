// Finds the weekdays or the months that a cell names: "Mondays", "Tue & Thu", "du vendredi au dimanche", "March to May".
import { memo } from '../memo.js';
import { fold } from '../normalize.js';
import { anyOf } from '../vocabulary/phrases.js';
import { conjunctions, JOINING_WORD, OPENING_WORD } from '../vocabulary/span-words.js';

export interface Names {
  values: number[];
  /** Whether they are the two ends of a span, and no list. */
  isSpan: boolean;
  /** Whether the first is written out, and so is unlikely to be another word. */
  isLong: boolean;
  /** What follows them. */
  rest: string;
}

// Model-translated.
const LEADING = `every, each, on, alternate, every other, early, mid, late, end of, jeden, immer, am, anfang, mitte, ende, le, les,
  tous les, chaque, début, mi, fin, el, los, todos los, cada, il, la, ogni, tutti i, às, aos, toda, todo, todas as, todos os, elke,
  iedere, op, 's, w, we, co, w każdy, w każdą, varje, på, по, в, во, у, каждый, каждую, каждое, her, setiap, hari, mỗi, كل, يوم, हर,
  प्रत्येक, 매주`;
const LEADING_WORD = new RegExp(
  `^(?:${anyOf(LEADING)}[ -]|毎週|隔週|每(?=周|週|星期)|що(?=\\p{L}{5}))`,
  'iu',
);

const WORD =
  /^(?:thứ \S+?(?![\p{L}\d])|chủ nhật|\da(?:[- ]feira)?(?!\p{L})|[\p{L}\p{M}']+(?:-feiras?)?)\.?/iu;
const LIST_SIGN = /^ ?(?:[,&/+;・·|]|or ) ?/;
const JOINT = new RegExp(`^(?:${JOINING_WORD.source}| ?- ?)`, 'iu');

/** Chinese and Japanese put no spaces around their joining words. */
const spacer = memo(
  (language) => (text: string) =>
    conjunctions(language)
      .reduce((all, and) => all.replaceAll(and, ' & '), text)
      .replace(/[至到]|から/g, ' - '),
);

export function readNames(
  text: string,
  language: string,
  valueOf: (word: string) => number | undefined,
): Names | undefined {
  const names: Names = { values: [], isSpan: false, isLong: false, rest: '' };
  let rest = spacer(language)(text).replace(OPENING_WORD, '');
  for (let joint = ''; ;) {
    const bare = rest.slice(joint.length).replace(LEADING_WORD, '');
    const word = WORD.exec(bare)?.[0];
    const value = word && valueOf(word);
    if (typeof value !== 'number') break;
    if (names.values.push(value) === 1)
      names.isLong = fold(word!).length > 3 || /[^\0-\u052f]/.test(word!);
    names.isSpan = names.values.length === 2 && JOINT.test(joint);
    rest = bare.slice(word!.length);
    joint = (JOINT.exec(rest) ?? LIST_SIGN.exec(rest) ?? /^ /.exec(rest))?.[0] ?? '';
  }
  return names.values.length > 0 ? { ...names, rest: rest.replace(/^[ ,:|-]+/, '') } : undefined;
}
