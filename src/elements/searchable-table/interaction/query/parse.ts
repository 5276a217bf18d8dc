// Cuts a query into its clauses. Nothing is an error: what is not understood is text to look for.
import type { FilterRange } from '../../events.js';
import { MAX_QUERY_LENGTH } from '../state.js';
import { connectiveOf } from './connectives.js';

export type Operator = '<' | '<=' | '=' | '>=' | '>';

/** Text to find, in one column or in any; or, with an `operator`, a value to compare a column with. */
export interface Term {
  text: string;
  column?: number;
  operator?: Operator;
  /** Set for `amount:1000..5000`. */
  range?: FilterRange;
  /** Whether the rows that it finds are left out. */
  isNegated?: boolean;
  /** Whether it was in quotes, and so is meant sign for sign. */
  isQuoted?: boolean;
}

/** A row must pass every clause, and passes a clause by any of its terms. */
export type Clause = Term[];

export interface Vocabulary {
  /** The column that has this name, if any. */
  columnNamed(name: string): number | undefined;
  /** Whether a column's values can be compared with this one. */
  canCompare(column: number, operand: string): boolean;
  /** Whether two operands are the same value of a column. */
  areEqual(column: number, one: string, other: string): boolean;
  /** Whether some cell of a column has this as its value, or as one of its tags. */
  hasValue(column: number, operand: string): boolean;
  /** Whether some row has these words, from the start of one. The last is whole if a space follows it. */
  hasWords(words: string, exceptColumn?: number): boolean;
  language?: string;
}

const OPERATORS: Record<string, Operator> = { '≤': '<=', '≥': '>=', '!=': '=', '≠': '=' };
const NAME_AND_SIGN = /^([^:<>=≤≥≠]{1,60}?) ?(: ?(?=[<>=≤≥≠]|!=))?(<=|>=|!=|[:<>=≤≥≠]) ?/;
/** A quoted phrase, whose closing quote may not be typed yet, or a word. */
const WORD = /^(?:["“”„«「]([^"“”»」]*)(?:["“”»」]|$)|([^ ]+)) ?/;
/** A minus before a digit makes a number. Phones may type it as a dash. */
const MINUS = /^[-−–](?=[^\s\d.,\p{Sc}-])/u;
const MAX_OPERAND_WORDS = 12;

type Taken = [term: Term | undefined, rest: string];

function takeWord(text: string): [term: Term, rest: string] {
  const [taken = '', phrase, word = ''] = WORD.exec(text) ?? [];
  return [
    { text: phrase?.trim() ?? word, isQuoted: phrase !== undefined },
    text.slice(taken.length),
  ];
}

/** The column and the sign at the front of `text`, and what follows them. */
function takeColumn(
  text: string,
  { columnNamed }: Vocabulary,
): [column: number, sign: string, rest: string] | undefined {
  const [taken, name, , sign] = NAME_AND_SIGN.exec(text) ?? [];
  const column = taken && columnNamed(name.replace(/["“”„«»]/g, ''));
  if (typeof column === 'number') return [column, sign, text.slice(taken!.length)];
}

/**
 * Takes the longest run of words that is a value of the column: "1 GB", "New York". Failing that,
 * an equation takes all the words up to the next operator, so that = and != stay opposites.
 */
function takeOperand(
  text: string,
  column: number,
  isEquation: boolean,
  vocabulary: Vocabulary,
): [operand: string, rest: string] | undefined {
  const [word, rest] = takeWord(text);
  if (word.isQuoted)
    return isEquation || vocabulary.canCompare(column, word.text) ? [word.text, rest] : undefined;
  const words = text.split(' ', MAX_OPERAND_WORDS);
  const beginsTerm = (each: string, i: number): boolean =>
    i > 0 &&
    (!!connectiveOf(each, vocabulary.language) ||
      each === 'NOT' ||
      MINUS.test(each) ||
      !!takeColumn(words.slice(i).join(' '), vocabulary));
  const next = words.findIndex(beginsTerm);
  const end = next < 0 ? words.length : next;
  const first = (count: number): [string, string] => {
    const operand = words.slice(0, count).join(' ');
    return [operand, text.slice(operand.length + 1)];
  };
  // A cell may say "Trinidad and Tobago", but an OR in capitals is the visitor's own.
  const or = words.indexOf('OR', 1);
  for (let count = or < 0 ? words.length : or; count > 0; count--) {
    const [operand] = first(count);
    // "New Hampshire" is not the tag "new" and a word that no other column has.
    const mayEndHere = (): boolean => count >= end || vocabulary.hasWords(words[count], column);
    // In "age > 20 art", the last word adds nothing to the value, and is one to look for.
    const endsInOtherWord = (): boolean =>
      count > 1 &&
      vocabulary.areEqual(column, operand, first(count - 1)[0]) &&
      vocabulary.hasWords(words[count - 1], column);
    const isValue =
      (count <= end && vocabulary.canCompare(column, operand) && !endsInOtherWord()) ||
      (isEquation && vocabulary.hasValue(column, operand) && mayEndHere());
    if (isValue) return first(count);
  }
  if (isEquation) return first(end);
}

/** Takes `1000..5000`, `1 GB..2 GB` or `..5000` off the front of `text`, if its ends are values of the column. */
function takeRange(text: string, column: number, vocabulary: Vocabulary): Taken | undefined {
  const [taken, from] = /^(.{0,40}?) ?\.\.(?!\.)/.exec(text) ?? [];
  if (!taken || (from && !vocabulary.canCompare(column, from))) return;
  const after = text.slice(taken.length);
  // "1000.. oak" has no upper end, but "1000 .. 5000" has.
  const isOpen = !after || (after.startsWith(' ') && !taken.endsWith(' ..'));
  const [to, rest] = (!isOpen && takeOperand(after.trimStart(), column, false, vocabulary)) || [];
  if (to === undefined && !isOpen) return;
  return [
    from || to ? { column, text: taken, range: { from, to } } : undefined,
    rest ?? after.trimStart(),
  ];
}

/** Takes a term that names a column off the front of `text`. */
function takeColumnTerm(text: string, vocabulary: Vocabulary): Taken | undefined {
  const [column, sign, after] = takeColumn(text, vocabulary) ?? [];
  if (column === undefined) return;
  // The value has yet to be typed.
  if (!after) return [undefined, ''];
  const range = (sign === ':' || sign === '=') && takeRange(after, column, vocabulary);
  if (range) return range;
  if (sign === ':') {
    const [word, rest] = takeWord(after);
    return [{ ...word, column }, rest];
  }
  const operator = OPERATORS[sign!] ?? sign;
  const [operand, rest] = takeOperand(after, column, operator === '=', vocabulary) ?? [];
  if (operand !== undefined)
    return [{ column, operator, text: operand, isNegated: sign === '!=' || sign === '≠' }, rest!];
}

/** How many characters at the front of `text` say to leave rows out: a minus, or a NOT. */
function negationIn(text: string, { hasWords }: Vocabulary): number {
  if (MINUS.test(text)) {
    // A command's option stands alone with its dash, and is no word of the table without one.
    const word = takeWord(text.slice(1))[0].text;
    const isOption = hasWords(`-${word} `) && (word.length === 1 || !hasWords(`${word} `));
    return isOption ? 0 : 1;
  }
  const [, not, word] = /^(not) (\S+)/i.exec(text) ?? [];
  if (!not) return 0;
  // "Not started" is a status. Capitals that stand out from the next word are always the operator.
  const standsOut = not === 'NOT' && word !== word.toUpperCase();
  return standsOut || !hasWords(`not ${word}`) ? 'not '.length : 0;
}

function takeTerm(text: string, vocabulary: Vocabulary): Taken {
  const negation = negationIn(text, vocabulary);
  const bare = text.slice(negation);
  const [term, rest] = takeColumnTerm(bare, vocabulary) ?? takeWord(bare);
  const isNegated = negation > 0 !== !!term?.isNegated;
  return [term?.text || term?.operator ? { ...term, isNegated } : undefined, rest];
}

/** Whether an OR is Oregon: it stands between a town and its ZIP code, there as in the table. */
const isInAddress = (before: Term, after: string, { hasWords }: Vocabulary): boolean =>
  /\p{L},?$/u.test(before.text) &&
  /^\d{5}\b/.test(after) &&
  hasWords(`${before.text} or ${after.slice(0, 5)}`);

export function parseQuery(typed: string, vocabulary: Vocabulary): Clause[] {
  const clauses: Clause[] = [];
  // An input method may give the full-width forms of the signs.
  let text = typed
    .slice(0, MAX_QUERY_LENGTH)
    .replace(/[：＜＞＝＂！－]/g, (sign) => sign.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim();
  while (text) {
    const clause = clauses.at(-1);
    const [word] = text.split(' ', 1);
    const after = text.slice(word.length + 1);
    const connective = clause && connectiveOf(word, vocabulary.language);
    const isOr = connective === 'or' && !isInAddress(clause!.at(-1)!, after, vocabulary);
    // Terms side by side must all hold anyway, so an AND says nothing more. Nor does a NOT with no word yet.
    const [term, rest] = takeTerm(
      connective || (clause && text === 'NOT') ? after : text,
      vocabulary,
    );
    if (term && isOr) clause!.push(term);
    else if (term) clauses.push([term]);
    text = rest;
  }
  // Saying a thing twice costs nothing more.
  return [...new Map(clauses.map((clause) => [JSON.stringify(clause), clause])).values()];
}
