// Turns a query into a test of one record.
import type { RecordBlock } from '../rows/record.js';
import type { SearchIndex } from '../rows/search-index.js';
import { isSameSpan } from './compare.js';
import { joined } from './joined.js';
import { parseQuery, type Term } from './parse.js';
import { readRange } from './range.js';

/** Text to find, ready to test folded text with. */
export interface Needle {
  pattern: RegExp;
  column?: number;
  /** For a date that may be written another way: whether a record's cell in a column is that date. */
  isValueOf?(record: RecordBlock, column: number): boolean;
}

export interface Matcher {
  /** What is to be highlighted. */
  needles: Needle[];
  /** Absent if every record matches. */
  test?: Test;
}

type Test = (record: RecordBlock) => boolean;

const NUMERIC_DATE = /^\d{4}[-/.]\d\d?(?:[-/.]\d{0,2})?$|^\d\d?[-/.]\d\d?[-/.]\d{4}$/;
const WORDED_DATE = /^(?=.*\d{4})(?=.*\p{L})[\p{L}\p{M}\d ,.]{6,30}$/u;
const SEPARATORS = /[,;،、。]/;
const WRAPPING = /^[([{¿¡']+(?=[\p{L}\p{N}])|(?<=[\p{L}\p{N}])[)\]}.:!?']+$/gu;

/** The words that a term stands for. Punctuation from a sentence is dropped, unless the table has it too. */
function wordsOf({ text, isQuoted }: Term, index: SearchIndex): string[] {
  const folded = index.folding.query(text);
  if (isQuoted || !/[\p{L}\p{N}]/u.test(folded)) return [folded];
  // A comma ends a word, even if another row has the same words in one cell.
  const word = folded.replace(/[,;،、。]+$/, '');
  if (!/[^\p{L}\p{N}]/u.test(word) || index.holds(word)) return [word];
  const parts = /\d[,.]\d/.test(word) ? [word] : word.split(SEPARATORS).filter(Boolean);
  // A bracket beside another sign, as in "(c++", was typed on purpose.
  return parts.map((part) => (/[+#*]/.test(part) ? part : part.replace(WRAPPING, '')));
}

/** Scripts in which a word may start anywhere. */
const SPACELESS = '\\u0e00-\\u109f\\u1780-\\u17ff\\u3040-\\u9fff\\uac00-\\ud7af';
const SPACED_LETTER = `(?![${SPACELESS}])[\\p{L}\\p{M}]`;
const BEGINS_WITH_LETTER = new RegExp(`^${SPACED_LETTER}`, 'u');

/** The source of a pattern for the place where this word can start. The Arabic article is written on to its word. */
function startOf(word: string): string {
  if (/^\d/.test(word)) return '(?<!\\d)';
  return BEGINS_WITH_LETTER.test(word) ? `(?:(?<!${SPACED_LETTER})|(?<=ال))` : '';
}

function patternOf(word: string, isAtStart: boolean, { folding, language }: SearchIndex): RegExp {
  // A hyphen inside a word also finds the words apart, and an area code in brackets.
  const loose = word
    .split(/(?<=[\p{L}\p{N}])-(?=[\p{L}\p{N}])/u)
    .map(folding.source)
    .join('(?:[- ]|\\) ?)');
  const compact = joined(word, language);

  // With its sign left out, "king's" is a whole word, and not the start of Kingston.
  const source = compact === word ? loose : `${loose}|${folding.source(compact)}(?![a-z])`;
  return isAtStart ? new RegExp(`${startOf(word)}(?:${source})`, 'u') : new RegExp(source);
}

/** Finds a date in every column of dates, however it is written there. */
function dateFinder(text: string, index: SearchIndex): Needle['isValueOf'] {
  const comparators = new Map(
    index.dateColumns.map((column) => [column, index.comparator(column, text)]),
  );
  if (![...comparators.values()].some(Boolean)) return;
  return (record, column) => !!comparators.get(column)?.covers(index.positionOf(record));
}

function testOf({ pattern, column, isValueOf }: Needle, index: SearchIndex): Test {
  const hasText: Test =
    column === undefined
      ? (record) => pattern.test(index.textOf(record))
      : (record) => pattern.test(index.textIn(record, column));
  if (!isValueOf) return hasText;
  const columns = column === undefined ? index.dateColumns : [column];
  return (record) => hasText(record) || columns.some((each) => isValueOf(record, each));
}

const all = (tests: Test[]): Test =>
  tests.length === 1 ? tests[0] : (record) => tests.every((test) => test(record));
const any = (tests: Test[]): Test =>
  tests.length === 1 ? tests[0] : (record) => tests.some((test) => test(record));

export function compile(typed: string, index: SearchIndex): Matcher {
  const needles: Needle[] = [];

  function find(term: Term): Test {
    const { column, operator, text, range, isNegated } = term;
    if (range) {
      const { includes, isReversed } = readRange(range, (end) => index.comparator(column!, end));
      return (record) => !isReversed && includes(index.positionOf(record));
    }
    if (operator === '=') return index.equalTo(column!, text);
    const comparator = operator && index.comparator(column!, text);
    if (comparator) return (record) => comparator.holds(operator, index.positionOf(record));
    const own = wordsOf(term, index).map((word): Needle => ({
      // Plain words are found anywhere. With an operator, "male" must not stand for Female.
      pattern: patternOf(word, !!isNegated || column !== undefined, index),
      column,
      // The last part may be half typed.
      isValueOf: NUMERIC_DATE.test(word)
        ? dateFinder(word.replace(/[-/.]0?$/, ''), index)
        : undefined,
    }));
    if (!isNegated) needles.push(...own);
    return all(own.map((needle) => testOf(needle, index)));
  }

  function termTest(term: Term): Test {
    const test = find(term);
    return term.isNegated ? (record) => !test(record) : test;
  }

  const clauses = parseQuery(typed, {
    columnNamed: (name) => {
      const column = index.columnNamed(name);
      return column && index.isSearchable(column.index) ? column.index : undefined;
    },
    canCompare: (column, operand) => !!index.comparator(column, operand),
    areEqual: (column, ...operands) => {
      const [one, other] = operands.map((operand) => index.comparator(column, operand)?.span);
      return !!one && !!other && isSameSpan(one, other);
    },
    hasValue: (column, operand) => index.valuesOf(column).keysLike(operand).length > 0,
    hasWords: (words, except) => index.hasWords(index.folding.query(words), except),
    language: index.language,
  });
  if (clauses.length === 0) return { needles };
  const test = all(clauses.map((clause) => any(clause.map(termTest))));
  // The whole query may be one date in words.
  const isValueOf = WORDED_DATE.test(typed.trim()) ? dateFinder(typed.trim(), index) : undefined;
  if (!isValueOf) return { needles, test };
  const date = { pattern: /(?!)/, isValueOf };
  return { needles: [...needles, date], test: any([test, testOf(date, index)]) };
}
