// Cuts a query into its clauses. Nothing is an error: what is not understood is text to look for.

export type Operator = '<' | '<=' | '=' | '>=' | '>';

/** Text to find, in one column or in any; or, with an `operator`, a value to compare a column with. */
export interface Term {
  text: string;
  column?: number;
  operator?: Operator;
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
  /** Whether some row holds this very text. */
  holds(text: string): boolean;
}

/** Far above any real query. It keeps a paste from making an address that servers refuse. */
export const MAX_QUERY_LENGTH = 1000;

const OPERATORS: Record<string, Operator> = { '≤': '<=', '≥': '>=', '!=': '=', '≠': '=' };
const NAME_AND_SIGN = /^([^:<>=≤≥≠]{1,60}?) ?(: ?(?=[<>=≤≥≠]|!=))?(<=|>=|!=|[:<>=≤≥≠]) ?/;
/** A quoted phrase, whose closing quote may not be typed yet, or a word. */
const WORD = /^(?:["“”„«「]([^"“”»」]+)(?:["“”»」]|$)|([^ ]+)) ?/;
/** A minus before a digit makes a number. Phones may type it as a dash. */
const MINUS = /^[-−–](?=[^\s\d.,\p{Sc}-])/u;
const MAX_OPERAND_WORDS = 6;

type Taken = [term: Term | undefined, rest: string];

function takeWord(text: string): [term: Term, rest: string] {
  const [taken = '', phrase, word = ''] = WORD.exec(text) ?? [];
  return [{ text: phrase?.trim() ?? word, isQuoted: !!phrase }, text.slice(taken.length)];
}

/** Takes the longest run of words that is a value of the column's kind: "1 GB", "March 2020". */
function takeOperand(
  text: string,
  isValue: (operand: string) => boolean,
): [operand: string, rest: string] | undefined {
  const [word, rest] = takeWord(text);
  if (word.isQuoted) return isValue(word.text) ? [word.text, rest] : undefined;
  const words = text.split(' ', MAX_OPERAND_WORDS);
  const end = words.findIndex((each, i) => i > 0 && (each === 'OR' || MINUS.test(each)));
  for (let count = end < 0 ? words.length : end; count > 0; count--) {
    const operand = words.slice(0, count).join(' ');
    if (isValue(operand)) return [operand, text.slice(operand.length + 1)];
  }
}

/** Takes a term that names a column off the front of `text`. */
function takeColumnTerm(text: string, { columnNamed, canCompare }: Vocabulary): Taken | undefined {
  const [taken, name, , sign] = NAME_AND_SIGN.exec(text) ?? [];
  const column = taken && columnNamed(name.replace(/["“”„«»]/g, ''));
  if (typeof column !== 'number') return;
  const after = text.slice(taken!.length);
  // The value has yet to be typed.
  if (!after) return [undefined, ''];
  const isNegated = sign === '!=' || sign === '≠';
  const operator = OPERATORS[sign] ?? sign;
  const compared =
    sign === ':' ? undefined : takeOperand(after, (operand) => canCompare(column, operand));
  if (compared) return [{ column, operator, text: compared[0], isNegated }, compared[1]];
  if (sign !== ':' && operator !== '=') return;
  const [word, rest] = takeWord(after);
  return [{ ...word, column, isNegated }, rest];
}

function takeTerm(text: string, vocabulary: Vocabulary): Taken {
  const negates = MINUS.test(text) && !vocabulary.holds(takeWord(text)[0].text);
  const bare = negates ? text.slice(1) : text;
  const [term, rest] = takeColumnTerm(bare, vocabulary) ?? takeWord(bare);
  return [term?.text ? { ...term, isNegated: negates !== !!term.isNegated } : undefined, rest];
}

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
    const isOr =
      !!clause &&
      /^OR(?: |$)/.test(text) &&
      !vocabulary.holds(`${clause.at(-1)!.text} OR ${takeWord(text.slice(3))[0].text}`.trim());
    const [term, rest] = takeTerm(isOr ? text.slice(3) : text, vocabulary);
    if (term && isOr) clause.push(term);
    else if (term) clauses.push([term]);
    text = rest;
  }
  // Saying a thing twice costs nothing more.
  return [...new Map(clauses.map((clause) => [JSON.stringify(clause), clause])).values()];
}
