// Which texts of a column are lists of values, and what those are. No DOM is in this.
import type { Span } from '../../../../values/kind.js';
import { memo } from '../../../../values/memo.js';
import { readColumn } from '../../../../values/read-column.js';
import { READ } from '../../../../values/rank.js';

/** Not after a word as short as a grade, since A* is no A; and three stars or more are a rating. */
const NOTE_MARK = /(?<=\S{2}[^\s*†‡]) ?(?:\[\w{1,3}\]|[*†‡]{1,2})$/;
/** A comma between digits is part of a number. */
const SEPARATOR = /\s*(?:[;、，；،|•·]|(?<!\d),|,(?!\d))\s*/;
const MAY_BE_SPAN = /\p{L}\.? ?[-–～~] ?\p{L}| \p{Ll}{1,4} /u;
/** The kinds that have only a few names, each of which is a value by itself. */
const NAMED_KINDS = /^(?:weekday|month|size)$/;

export const withoutNoteMark = (text: string): string => text.replace(NOTE_MARK, '');

/** Values that differ only in case or in a footnote's mark are one. */
export const keyOfValue = (value: string): string =>
  withoutNoteMark(value).toLowerCase().normalize();

/** Matches what joins the last two items of a list, and may as well join the halves of one name. */
const joinerFor = /* @__PURE__ */ memo((language) => {
  const parts = new Intl.ListFormat(language).formatToParts(['a', 'b']);
  const and = parts.find(({ type }) => type === 'literal')!.value;
  return new RegExp(` [&+] | ?/(?! ?\\d) ?|(?:^| )and |${and}`, 'i');
});

const partsOf = (text: string): string[] => text.split(SEPARATOR).filter(Boolean);

/** Each of some words that is a day, a month or a size, and the others that it covers, as "Mon–Fri" does Wednesday. */
function namesAmong(words: string[], language: string): Map<string, string[]> {
  const { kind, ranks, spanAt } = readColumn(words, { language, only: NAMED_KINDS });
  const spans = words.flatMap((word, i) =>
    kind !== 'text' && ranks[i].tier === READ ? { word, ...spanAt(i)! } : [],
  );
  const coveredBy = ({ from, to }: Span): string[] =>
    spans
      .filter((other) => !other.hasTwoEnds && other.from >= from && other.from <= to)
      .map(({ word }) => word);
  return new Map(
    spans.map((span) => [keyOfValue(span.word), span.hasTwoEnds ? coveredBy(span) : []]),
  );
}

export class Lists {
  readonly #joiner: RegExp;
  /** The keys of the column's distinct texts. */
  readonly #texts: string[];
  /** For the key of each part, the texts that have it. */
  readonly #holders = new Map<string, string[]>();
  /** The keys of the parts that are days, months or sizes, with those that each covers. */
  readonly #names: Map<string, string[]>;
  readonly #areLists: boolean;
  /** The texts that are one name with a comma in it. */
  readonly #wholeNames: string[];

  /** `texts` are some or all of one column's. */
  constructor(texts: string[], language: string) {
    this.#joiner = joinerFor(language);
    this.#texts = [...new Set(texts.filter(Boolean).map(keyOfValue))];
    for (const text of this.#texts) {
      for (const part of partsOf(text))
        this.#holders.set(part, [...(this.#holders.get(part) ?? []), text]);
    }
    const words = [...new Set(texts.flatMap(partsOf).flatMap((part) => this.#halvesOf(part)))];
    // Reading names wakes Intl, which a column of single words has no need of.
    const mayNameSeveral = (word: string): boolean =>
      !texts.includes(word) || MAY_BE_SPAN.test(word);
    this.#names = words.some(mayNameSeveral) ? namesAmong(words, language) : new Map();
    this.#areLists = this.#names.size > 0 || this.#hasMovingPart;
    this.#wholeNames = this.#texts.filter((text) => this.#isOneName(text));
  }

  /** The values that a text of this column lists. One that is no list is its own. */
  valuesIn(text: string): string[] {
    const parts = this.#areLists ? this.#joinNames(partsOf(text)) : [text];
    const values = parts.flatMap((part) => {
      const halves = this.#halvesOf(part);
      const isKnown = (half: string): boolean =>
        [this.#holders, this.#names].some((known) => known.has(keyOfValue(half)));
      const isItem = parts.length > 1 && partsOf(part).length === 1;
      // After "Judo," the part "and Golf" has only one half.
      const endsList = isItem && (halves.length === 1 || halves.some(isKnown));
      return endsList || halves.every(isKnown) ? halves : part;
    });
    const covered = values.flatMap((value) => this.#names.get(keyOfValue(value)) ?? []);
    return values.length > 0 ? [...values, ...covered] : [text];
  }

  #halvesOf(part: string): string[] {
    return part.split(this.#joiner).filter(Boolean);
  }

  /** Lists differ in length, or have a value in different places. "Smith, John" beside "Smith, Jane" does neither. */
  get #hasMovingPart(): boolean {
    const placeOf = (part: string, text: string): string =>
      `${partsOf(text).indexOf(part)} of ${partsOf(text).length}`;
    return [...this.#holders].some(([part, [first, ...others]]) =>
      others.some((text) => placeOf(part, text) !== placeOf(part, first)),
    );
  }

  /** "Planning, Highways and Transport" is, if no other text has one of its parts without the rest. */
  #isOneName(text: string): boolean {
    const parts = partsOf(text);
    const hasJoiner = parts.length > 1 && this.#joiner.test(parts.at(-1)!);
    const occursApart = (part: string): boolean =>
      this.#names.has(part) || !!this.#holders.get(part)?.some((other) => !other.includes(text));
    return hasJoiner && ![...parts, ...this.#halvesOf(parts.at(-1)!)].some(occursApart);
  }

  /** Puts together again the parts of each such name. */
  #joinNames(parts: string[]): string[] {
    const joined: string[] = [];
    for (let start = 0; start < parts.length;) {
      const isAt = (name: string[]): boolean =>
        name.every((part, i) => part === keyOfValue(parts[start + i] ?? ''));
      const length = this.#wholeNames.map(partsOf).find(isAt)?.length ?? 1;
      joined.push(parts.slice(start, start + length).join(', '));
      start += length;
    }
    return joined;
  }
}
